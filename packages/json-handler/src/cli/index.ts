#!/usr/bin/env node
import { isatty } from 'node:tty';
import { standardOutput } from './writing/output.js';
import { run } from './run.js';

const { argv, stderr } = process;
const stdin = { descriptor: isatty(0) ? undefined : 0, openStream: () => process.stdin };
process.exitCode = await run(argv.slice(2), { stdin, stdout: standardOutput(), stderr });
