import { copyFileSync, mkdirSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { Checkout } from '../../testkit/docs/checkout.js';
import { failedCommandsOf } from '../user/commands.js';
import { FEED, Project, readJson, repo } from '../user/project.js';

const { features } = readJson(FEED);

describe('x-json from the tarball', () => {
  let user: Project;
  const shell = (line: string) => user.shell(line);

  beforeAll(async () => {
    user = await Project.with('json-handler');
    copyFileSync(FEED, user.path('quakes.json'));
  });

  it.each([
    'x-json select "$.features[*].id" --raw quakes.json',
    'x-json select "$.features[*].id" --raw < quakes.json',
    'x-json select "$.features[*].id" --raw <(cat quakes.json)',
    'gzip < quakes.json | x-json select "$.features[*].id" --raw',
    'x-json select "$.features[*]" quakes.json | (sleep 1; x-json select "$.id" --raw)',
  ])('%s', async (line) => {
    expect((await shell(line)).split('\n')).toEqual(features.map(({ id }) => id));
  });

  it('fails if a file takes only part of its last write', async () => {
    await shell('seq 5000 > numbers');
    const line = '(ulimit -f 10; x-json select $ numbers 2>&1 > copy); echo $?';
    expect(await shell(line)).toBe('x-json: The output cannot be written: file too large\n1');
    expect(await shell('x-json select $ numbers > copy; cmp numbers copy')).toBe('');
  });

  it('waits for a pipe that another process has made non-blocking', async () => {
    const unblock = 'perl -MFcntl -e "fcntl(STDIN, F_SETFL, O_NONBLOCK)"';
    const line = `(echo 1; sleep 2; echo 2) | (${unblock}; x-json select $)`;
    expect(await shell(line)).toBe('1\n2');
  });

  it('runs the examples of its help and of the docs, and prints what they show', async () => {
    const helps = [];
    for (const [, name] of (await shell('x-json --help')).matchAll(/^ {2}x-json (\w+) [A-Z[]/gm)) {
      helps.push(await shell(`x-json ${name} --help`));
    }
    expect(helps.length).toBeGreaterThan(6);
    expect(await failedCommandsOf(new Checkout(repo), user, helps)).toEqual([]);
  });

  it('ends endless input quietly at a closed pipe, and at a limit', async () => {
    expect(await shell('(yes 1 || true) | x-json select $ 2>&1 | head -1')).toBe('1');
    expect(await shell('(yes 1 || true) | x-json select $ --limit 2 2>&1')).toBe('1\n1');
  });

  it('ends at a limit though its input stays open', async () => {
    const line = 'mkfifo open; exec 3<>open; echo 1 2 >&3; x-json select $ --limit 1';
    expect(await shell(`${line} < open; rm open`)).toBe('1');
    expect(await shell(`${line} open; rm open`)).toBe('1');
  });

  it.each(['< silent', 'silent'])('does not wait for `%s` after it has failed', async (input) => {
    const send = 'rm -f silent; mkfifo silent; exec 3<>silent; printf';
    expect(await shell(`${send} oops >&3; x-json check ${input}; echo $?`)).toBe('1');
    const closedPipe = 'exec 4> >(true); wait $!';
    const select = `x-json select $ ${input} >&4; echo $?`;
    expect(await shell(`${closedPipe}; ${send} '[1] [2]' >&3; ${select}`)).toBe('0');
  });

  it('puts an error after the matches, and sets the exit status', async () => {
    const output = await shell(`echo '[1,2,?' | x-json select '$[*]' 2>&1; echo $?`);
    expect(output).toMatch(/^1\n2\nx-json: standard input: Unexpected '\?'.*\n1$/);
    expect(await shell('x-json select; echo $?')).toBe('2');
  });

  it('copies a match of any size, and refuses one that must be held and would fill the heap', async () => {
    user.write('large.json', `[${'{},'.repeat(1e7)}1]\n`);
    const select = 'NODE_OPTIONS=--max-old-space-size=200 x-json select $ large.json';
    expect(await shell(`${select} | cmp - large.json`)).toBe('');
    expect(await shell(`${select} --where '@[0]' 2>&1; echo $?`)).toMatch(
      /^x-json: large.json: A value is larger .* --field\n1$/,
    );
  });

  it('checks eight nested names of 24 MB in a heap of 256 MB', async () => {
    const opening = `printf '{"'; head -c 24000000 /dev/zero | tr '\\0' n; printf '":'`;
    const input = `for level in 1 2 3 4 5 6 7 8; do ${opening}; done; echo '1}}}}}}}}'`;
    const check = 'NODE_OPTIONS=--max-old-space-size=256 x-json check';
    expect(await shell(`{ ${input}; } | ${check} >/dev/null; echo $?`)).toBe('0');
  });
});

it('pnpm x-json builds the command in a fresh clone, and prints its output alone', async () => {
  const clone = await Project.copyOfRepo();
  mkdirSync(clone.path('data'));
  clone.write('data/one.json', '{"it\'s": [1.0]}');
  const report = await clone.run('pnpm', 'install', '--frozen-lockfile', '--prefer-offline');
  expect(report).not.toContain('Failed to create bin');
  clone.env.QUERY = "$['it\\'s'][*]";
  const select = 'pnpm x-json select "$QUERY"';
  const line = `cd data; ${select} one.json; ${select} < one.json; pnpm x-json; echo $?`;
  expect(await clone.run('bash', '-c', line)).toBe('1.0\n1.0\n2');
}, 900_000);
