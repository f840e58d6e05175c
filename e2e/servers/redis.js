import { spawn } from 'node:child_process';
import { tmpdir } from 'node:os';
import { freePort } from './free-port.js';

const host = '127.0.0.1';

/** Gives a child process a `stop()` that kills it and waits, and kills it too if this process ends. */
export function supervise(child) {
  const kill = () => child.kill('SIGKILL');
  process.once('exit', kill);
  const closed = new Promise((resolve) => child.once('close', resolve));
  void closed.then(() => process.off('exit', kill));
  return { process: child, stop: () => (kill(), closed) };
}

/** Starts a Redis that keeps nothing on disk, on a free loopback port. */
export async function startRedis() {
  const port = await freePort();
  const settings = ['--bind', host, '--port', `${port}`, '--save', '', '--appendonly', 'no'];
  const server = supervise(spawn('redis-server', settings, { cwd: tmpdir() }));
  await new Promise((resolve, reject) => {
    let log = '';
    server.process.stdout.on('data', (text) => {
      if ((log += text).includes('Ready to accept connections')) resolve();
    });
    server.process.once('error', reject);
    server.process.once('close', () => reject(new Error(`redis-server did not start:\n${log}`)));
  });
  return { ...server, connection: { host, port } };
}
