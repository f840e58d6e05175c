import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, describe, expect, it } from 'vitest';

const example = join(import.meta.dirname, '..');
const sample = readFileSync(join(example, 'node_modules/vega-datasets/data/earthquakes.json'));
const cwd = mkdtempSync(join(tmpdir(), 'quake-report-'));
afterAll(() => rmSync(cwd, { recursive: true }));

/** Runs the built program, which the test command makes first. */
function report(parameters, input = '', nodeFlags = []) {
  return new Promise((resolve) => {
    const command = [...nodeFlags, join(example, 'dist/main.js'), ...parameters];
    const child = execFile(process.execPath, command, { cwd }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
    // It may stop reading at an error.
    child.stdin.on('error', () => {}).end(input);
  });
}

const json = async (input, nodeFlags) =>
  JSON.parse((await report(['--json', '-'], input, nodeFlags)).stdout);
const quake = (id, mag, place = 'here', net = 'us') => ({ id, properties: { mag, place, net } });
const feed = (...features) => JSON.stringify({ type: 'FeatureCollection', features });

function byJsonParse(text) {
  const { features } = JSON.parse(text);
  const byNetwork = {};
  for (const { properties } of features)
    byNetwork[properties.net] = (byNetwork[properties.net] ?? 0) + 1;
  const strongest = features
    .map(({ id, properties }) => ({ id, magnitude: properties.mag, place: properties.place }))
    .filter(({ magnitude }) => magnitude !== null)
    .sort((a, b) => b.magnitude - a.magnitude)
    .slice(0, 5);
  return { count: features.length, strongest, byNetwork };
}

describe('the real feed', () => {
  const expected = byJsonParse(sample);

  it('is the default, and gives the report that JSON.parse does, on one line', async () => {
    const { stdout, stderr } = await report(['--json']);
    expect([JSON.parse(stdout), stdout.split('\n').length, stderr]).toEqual([expected, 2, '']);
    expect(expected.count).toBe(1707);
  });

  it('shows the same facts as text, with a bar for each magnitude', async () => {
    const { stdout } = await report([]);
    expect(stdout).toContain('Earthquakes: 1707');
    for (const { place } of expected.strongest) expect(stdout).toContain(place);
    for (const [name, count] of Object.entries(expected.byNetwork))
      expect(stdout).toMatch(RegExp(`${name} +${count}\n`));
    const fours = JSON.parse(sample).features.filter(
      ({ properties }) => Math.floor(properties.mag) === 4,
    );
    expect(stdout).toMatch(RegExp(`4-5 +${fours.length} +█+\n`));
  });

  it.each([
    ['gzipped', gzipSync(sample)],
    ['with a byte-order mark', `\ufeff${sample}`],
    ['in UTF-16', Buffer.from(`\ufeff${sample}`, 'utf16le')],
    ['indented, with CRLF', JSON.stringify(JSON.parse(sample), null, 2).replaceAll('\n', '\r\n')],
  ])('reads the same %s, from a file or standard input', async (_form, content) => {
    writeFileSync(join(cwd, 'my feed'), content);
    expect(JSON.parse((await report(['my feed', '--json'])).stdout)).toEqual(expected);
    expect(await json(content)).toEqual(expected);
  });

  it('streams when it is far larger than the heap', async () => {
    const features = JSON.stringify(JSON.parse(sample).features).slice(1, -1);
    const large = `{"features":[${Array(80).fill(features).join()}]}`;
    expect((await json(large, ['--max-old-space-size=24'])).count).toBe(80 * 1707);
  });
});

it('counts a quake without magnitude or place, and ranks only by magnitude', async () => {
  const text = feed(quake('a', null), quake('b', -1.2, null), quake('c', 0), quake('d', 0));
  expect(await json(text)).toEqual(byJsonParse(text));
  expect((await report(['-'], text)).stdout).toContain('-1.2  unknown place (b)');
});

it.each([
  ['encoding', 'windows-1252', Buffer.from(feed(quake('a', 1, 'Cañón')), 'latin1')],
  ['syntax', 'jsonc', `// edited\n${feed(quake('a', 1, 'Cañón'))}`],
])('names the option %s where it helps, and takes it as a flag', async (option, value, input) => {
  expect((await report(['-'], input)).stderr).toContain(option);
  expect((await report([`--${option}`, value, '-'], input)).stdout).toContain('Cañón');
});

it('gives an empty report for a feed with no quakes', async () => {
  expect(await json(feed())).toEqual({ count: 0, strongest: [], byNetwork: {} });
  expect(await report(['-'], '{"features":[]}')).toEqual({
    status: 0,
    stdout: 'Earthquakes: 0\n',
    stderr: '',
  });
});

it('keeps control characters from the terminal, and a network named __proto__', async () => {
  const place = 'a\x1b[2J\nb\x9b\x7f\u202e';
  const text = feed(quake('\x07', 1, place, '__proto__'));
  expect((await report(['-'], text)).stdout).toContain(
    'a\\u001b[2J\\u000ab\\u009b\\u007f\\u202e (\\u0007)',
  );
  const { stdout } = await report(['--json', '-'], text);
  expect(stdout).toMatch(/^[ -~]+\n$/);
  expect(JSON.parse(stdout).strongest[0].place).toBe(place);
  expect(stdout).toContain('"byNetwork":{"__proto__":1}');
});

it.each([
  ['a missing file', ['nowhere.json'], '', /nowhere.json: no such file/],
  ['a folder', ['.'], '', /directory/],
  ['two files', ['a', 'b'], '', /expected one file/],
  ['an unknown flag', ['--jsno'], '', /--jsno/],
  ['an unknown encoding', ['--encoding', 'klingon'], '', /encoding.*klingon/],
  ['empty input', ['-'], '', /empty/i],
  ['broken JSON', ['-'], '{"features":\n  [,]}', /line 2, column 4/],
  ['a feed cut short', ['-'], sample.subarray(0, 500_000), /line \d+, column \d+/],
  ['broken gzip', ['-'], gzipSync(sample).subarray(0, 50_000), /broken gzip/],
  ['an array', ['-'], '[{"features":[]}]', /no "features" array/],
  ['other JSON', ['-'], '{"features":{"a":[]},"b":[]}', /no "features" array/],
  [
    'other GeoJSON',
    ['-'],
    feed({ id: 'FR', properties: { name: 'France' } }),
    /feature 0 has no "mag"/,
  ],
  ['a feature that is null', ['-'], feed(quake('a', 1), null), /feature 1 /],
  ['a magnitude in quotes', ['-'], feed(quake('a', '5')), /"mag" that is no number/],
])('says in one line what is wrong with %s', async (_case, parameters, input, cause) => {
  const { status, stdout, stderr } = await report(parameters, input);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/^quake-report: .+\n$/);
  expect(stderr).toMatch(cause);
});

it('explains the file and --json in its help', async () => {
  expect((await report(['--help'])).stdout).toMatch(/standard input[^]*--json/);
});
