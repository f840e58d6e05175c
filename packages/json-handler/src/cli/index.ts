#!/usr/bin/env node
import { isatty } from 'node:tty';
import { THREAD_MARK, type ThreadData } from './reading/threads.js';
import { run } from './run.js';
import { load } from './runtime.js';
import { serveRanges } from './thread.js';
import { standardOutput } from './writing/output.js';

// A thread runs this same file.
const threads = process.argv[2] === THREAD_MARK ? load('node:worker_threads') : undefined;

if (threads?.parentPort) serveRanges(threads.parentPort, threads.workerData as ThreadData);
else {
  void run(process.argv.slice(2), {
    stdin: { descriptor: isatty(0) ? undefined : 0, openStream: () => process.stdin },
    stdout: standardOutput(),
    stderr: process.stderr,
    threading: { program: new URL(import.meta.url) },
  }).then((status) => (process.exitCode = status));
}
