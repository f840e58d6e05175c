import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readlinkSync } from 'node:fs';
import { beforeAll, expect, it, vi } from 'vitest';
import { Project } from '../user/project.js';

let user: Project;
const outcomeOf = (line: string) => user.shell(`{ ${line}; } 2>&1; echo $?`);

beforeAll(async () => {
  user = await Project.with('json-handler');
  user.env.TMPDIR = user.path('scratch');
  await user.shell(`mkdir scratch; seq 300000 > numbers; echo '{"a":' > bad`);
});

it.each([
  'select $ --format csv',
  'sort $ --key @',
  'stats $',
  'check',
  'outline',
  'diff $ --key @ bad --skip-invalid',
])('%s names a full disk', async (call) => {
  expect(await outcomeOf(`x-json ${call} numbers > /dev/full`)).toMatch(
    /x-json: The output cannot be written: no space left on device\n1$/,
  );
});

it('names a full disk under its rejects and its temporary file', async () => {
  expect(await outcomeOf('x-json select $ bad --rejects /dev/full')).toMatch(
    /^x-json: \/dev\/full: It cannot be written: no space left on device\n1$/m,
  );
  expect(await outcomeOf('ulimit -f 100; x-json sort $ numbers --key @ --memory 1MB')).toMatch(
    /^x-json: Cannot use a temporary file in .*scratch: file too large.*\n1$/,
  );
});

it.each(['numbers >> numbers', '< numbers >> numbers', 'numbers --rejects ./numbers'])(
  'refuses to write to its input by `%s`',
  async (rest) => {
    expect(await outcomeOf(`x-json select $ ${rest}`)).toMatch(/is also an input.*\n2$/);
    expect(await user.shell('seq 300000 | cmp - numbers')).toBe('');
  },
);

it.each([
  ['stats $ --by n=@ --of n=@', '', /more than \d+ groups.*--memory\n1$/],
  ['select $ --format csv', `| sed 's/.*/{"&":1}/'`, /more than 16384 .*--field\n1$/],
])('%s refuses an endless supply of new keys', async (call, shape, message) => {
  expect(await outcomeOf(`x-json ${call} < <(seq inf ${shape})`)).toMatch(message);
});

it.runIf(process.platform === 'linux')('leaves no temporary file at Ctrl-C', async () => {
  const args = ['sort', '$', '--key=@', '--memory=1MB'];
  const sort = spawn(user.path('node_modules/.bin/x-json'), args, { env: user.env });
  sort.stdin.on('error', () => undefined).write(`"${'x'.repeat(1000)}"\n`.repeat(6000));
  const descriptors = `/proc/${sort.pid}/fd`;
  const openFiles = () =>
    readdirSync(descriptors).map((name) => readlinkSync(`${descriptors}/${name}`));
  await vi.waitFor(() => expect(openFiles().join()).toMatch(/scratch.*deleted/), 30_000);
  sort.kill('SIGINT');
  expect(await once(sort, 'exit')).toEqual([null, 'SIGINT']);
  expect(readdirSync(user.path('scratch'))).toEqual([]);
});
