import { copyFileSync, existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Checkout } from '../../testkit/docs/checkout.js';
import { findExamples } from '../../testkit/docs/examples.js';
import { toRunnable, withImports } from '../../testkit/docs/rewriting.js';
import { FEED, PACKAGES, Project, readJson, repo } from './project.js';

/** A project with today's tarballs, and the other libraries that examples import. */
export async function readerOfDocs(moreLibraries: Record<string, string> = {}): Promise<Project> {
  const user = await Project.with(...PACKAGES);
  const libraries = ['testkit', 'e2e'].flatMap((lender) =>
    Object.keys(readJson(repo, lender, 'package.json').devDependencies).map((name) => [
      name,
      join(repo, lender, 'node_modules', name),
    ]),
  );
  for (const [name, folder] of [...libraries, ...Object.entries(moreLibraries)]) {
    const link = user.path(`node_modules/${name}`);
    if (existsSync(link)) continue;
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(folder, link, 'junction');
  }
  copyFileSync(FEED, user.path('quakes.json'));
  copyFileSync(join(import.meta.dirname, 'run-examples.js'), user.path('run-examples.js'));
  return user;
}

/** The doc examples of a checkout that run alone, each with its imports. */
export function programsOf(checkout: Checkout) {
  return findExamples(checkout)
    .filter(({ shownFile }) => shownFile === undefined)
    .map((example) => ({ ...example, code: withImports(checkout, example) }));
}

/** The same programs run in several projects. */
const runnables = new Map<string, string>();

function runnableOf(code: string): string {
  if (!runnables.has(code)) runnables.set(code, toRunnable(code));
  return runnables.get(code)!;
}

/** Runs programs in a project of `readerOfDocs`, checks their claims, and lists what went wrong. */
export async function failuresOf(programs, user: Project): Promise<string[]> {
  const files = programs.map((_program, index) => `run-${index}.js`);
  programs.forEach(({ code }, index) => user.write(files[index], runnableOf(code)));
  await user.run('node', 'run-examples.js', ...files);
  return Object.entries(readJson(user.folder, 'failures.json')).map(
    ([file, message]) => `${programs[files.indexOf(file)].place}: ${message}`,
  );
}
