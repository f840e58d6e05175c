import { mkdirSync, readdirSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { Project } from '../user/project.js';

const SORT = `
import { sortedOnDisk } from '@x/itertools/node';

const [folder, ending] = process.argv.slice(2);
const sorted = sortedOnDisk(Array(200_000).keys(), { folder, memory: 100_000 });
await sorted.next().catch((error) => console.log(error.code, error.message));
if (ending === 'killed') process.kill(process.pid, 'SIGKILL');`;

let project: Project;
beforeAll(async () => {
  project = await Project.with('iterators', 'itertools');
  project.write('sort.js', SORT);
  mkdirSync(project.path('runs'));
});

it.each([
  [
    'the system refuses more bytes',
    'ulimit -f 500; node sort.js runs',
    /^EFBIG sortedOnDisk: cannot write a temporary file in runs: /,
  ],
  [
    'its folder is none',
    'node sort.js sort.js',
    /^ENOTDIR sortedOnDisk: cannot make a temporary file in sort.js: /,
  ],
  ['it is killed', 'node sort.js runs killed; echo $?', /^137$/],
])('a sort leaves no file when %s', async (_, line, output) => {
  expect(await project.shell(line)).toMatch(output);
  expect(readdirSync(project.path('runs'))).toEqual([]);
});
