import { basename, join } from 'node:path';
import { Checkout, problemsIn } from '../../testkit/docs/checkout.js';
import { findExamples } from '../../testkit/docs/examples.js';
import { failuresOf, programsOf } from '../user/examples.js';
import { Project, repo } from '../user/project.js';

const checkouts = new Map<string, Promise<Checkout>>();

/** A released commit, taken from git history. The tests of a file share it. */
export function checkOut(commit: string): Promise<Checkout> {
  if (!checkouts.has(commit)) checkouts.set(commit, extract(commit));
  return checkouts.get(commit)!;
}

async function extract(commit: string): Promise<Checkout> {
  const copy = new Project();
  await copy.run('git', '-C', repo, 'archive', '--output', copy.path('release.tar'), commit);
  await copy.run('tar', '-xf', 'release.tar');
  return new Checkout(copy.folder);
}

/** One program for each entry point that names all its exports, since types have no examples. */
function exportLists(release: Checkout) {
  return release.entryPoints.map((entryPoint) => {
    const names = release
      .exportsOf(entryPoint)
      .map(({ name, isValue }) => (isValue ? name : `type ${name}`));
    const code = `export { ${names.join(', ')} } from '${entryPoint}';`;
    return { place: `the exports of ${entryPoint}`, language: 'ts', code };
  });
}

/** Type-checks and runs a release's doc examples in the user's project, and lists what went wrong. */
export async function breaksOf(release: Checkout, user: Project): Promise<string[]> {
  const programs = [...programsOf(release), ...exportLists(release)];
  const files = programs.map(({ language }, index) => `typed-${index}.${language}`);
  programs.forEach(({ code }, index) => user.write(files[index], code));
  const compiled = release.compile(
    files.map((file) => user.path(file)),
    { paths: {}, typeRoots: [join(repo, 'node_modules/@types')] },
  );
  const problems = programs.flatMap(({ place }, index) =>
    problemsIn(compiled, user.path(files[index])).map((problem) => `${place}: ${problem}`),
  );
  return [...problems, ...(await failuresOf(programs, user))];
}

/** The members that a release's classes have gained. Each could clash with one of a user's subclass. */
export function newMembersOf(release: Checkout, later: Checkout): string[] {
  return release.entryPoints.flatMap((entryPoint) => {
    const released = new Map(
      release.exportsOf(entryPoint).map(({ name, members }) => [name, members]),
    );
    return later
      .exportsOf(entryPoint)
      .flatMap(({ name, members = [] }) =>
        members
          .filter((member) => released.get(name)?.includes(member) === false)
          .map((member) => `${name}: ${member}`),
      );
  });
}

/** Writes the examples that are the files of one program, and so do not run alone. */
export function writeShownFiles(release: Checkout, user: Project): void {
  for (const { shownFile, code } of findExamples(release)) {
    if (shownFile !== undefined) user.write(basename(shownFile), code);
  }
}
