import { copyFileSync, existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Checkout, problemsIn } from '../../testkit/docs/checkout.js';
import { findExamples, type Example } from '../../testkit/docs/examples.js';
import { toRunnable, withImports } from '../../testkit/docs/rewriting.js';
import { FEED, PACKAGES, Project, readJson, repo } from '../user/project.js';

/** A released commit, taken from git history. */
export async function checkOut(commit: string): Promise<Checkout> {
  const copy = new Project();
  await copy.run('git', '-C', repo, 'archive', '--output', copy.path('release.tar'), commit);
  await copy.run('tar', '-xf', 'release.tar');
  return new Checkout(copy.folder);
}

/** A project with today's tarballs, and the other libraries that examples import. */
export async function userOfToday(): Promise<Project> {
  const user = await Project.with(...PACKAGES);
  for (const lender of ['testkit', 'e2e']) {
    for (const name of Object.keys(readJson(repo, lender, 'package.json').devDependencies)) {
      const link = user.path(`node_modules/${name}`);
      if (existsSync(link)) continue;
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(join(repo, lender, 'node_modules', name), link, 'junction');
    }
  }
  copyFileSync(FEED, user.path('quakes.json'));
  copyFileSync(join(import.meta.dirname, 'run-examples.js'), user.path('run-examples.js'));
  return user;
}

/** One program for each entry point that names all its exports, since types have no examples. */
function exportLists(release: Checkout) {
  return release.entryPoints.map((entryPoint) => {
    const names = release
      .exportsOf(entryPoint)
      .map(({ name, isValue }) => (isValue ? name : `type ${name}`));
    const code = `export { ${names.join(', ')} } from '${entryPoint}';`;
    return { place: `the exports of ${entryPoint}`, language: 'ts', code } as Example;
  });
}

/** Type-checks and runs a release's doc examples in the user's project, and lists what went wrong. */
export async function breaksOf(release: Checkout, user: Project): Promise<string[]> {
  const programs = [...findExamples(release), ...exportLists(release)]
    .filter(({ shownFile }) => shownFile === undefined)
    .map((example, index) => ({
      place: example.place,
      code: withImports(release, example),
      typed: `typed-${index}.${example.language}`,
      runnable: `run-${index}.js`,
    }));
  for (const { code, typed, runnable } of programs) {
    user.write(typed, code);
    user.write(runnable, toRunnable(code));
  }

  const compiled = release.compile(
    programs.map(({ typed }) => user.path(typed)),
    { paths: {}, typeRoots: [join(repo, 'node_modules/@types')] },
  );
  await user.run('node', 'run-examples.js', ...programs.map(({ runnable }) => runnable));
  const failures = readJson(user.folder, 'failures.json');
  return programs.flatMap(({ place, typed, runnable }) =>
    [...problemsIn(compiled, user.path(typed)), ...[failures[runnable] ?? []].flat()].map(
      (problem) => `${place}: ${problem}`,
    ),
  );
}

/** Writes the examples that are the files of one program, and so do not run alone. */
export function writeShownFiles(release: Checkout, user: Project): void {
  for (const { shownFile, code } of findExamples(release)) {
    if (shownFile !== undefined) user.write(basename(shownFile), code);
  }
}
