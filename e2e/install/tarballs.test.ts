import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { entryNamesOf, PACKAGES, Project, repo, tarballOf } from '../user/project.js';

const bin = (name) => join(repo, 'e2e/node_modules/.bin', name);

describe.each(PACKAGES)('the tarball of @x/%s', (name) => {
  it('installs with no more than @x/iterators, and loads through import and require', async () => {
    const needed = name === 'json-handler' ? [name] : [...new Set([name, 'iterators'])].sort();
    const project = await Project.with(...needed);
    expect(readdirSync(project.path('node_modules')).filter((entry) => entry[0] !== '.')).toEqual([
      '@x',
    ]);
    expect(readdirSync(project.path('node_modules/@x'))).toEqual(needed);
    const entryPoints = entryNamesOf(name);
    for (const style of ['import', 'require']) {
      const passed = await project.run('node', 'run.js', style, '@x/', ...entryPoints);
      expect(passed.split('\n')).toEqual(entryPoints);
    }
  });

  it('holds its build, README and licence, and nothing else', async () => {
    const project = new Project();
    const files = (await project.run('tar', '-xvzf', tarballOf(name))).split('\n');
    const built = files.filter((file) => /^package\/dist\/[\w-]+\.(c?js|d\.c?ts)$/.test(file));
    const others = files.filter((file) => !built.includes(file)).sort();
    expect(others).toEqual(['package/LICENSE', 'package/README.md', 'package/package.json']);
    for (const file of built) {
      const code = readFileSync(project.path(file), 'utf8').replace(/^\s*\*.*/gm, '');
      expect(code).not.toMatch(/['"](#internal|\.\/cli\.js)/);
      if (!/\/(cli|node)\.c?js$/.test(file)) expect(code).not.toMatch(/['"]node:/);
      expect(code).not.toContain(repo);
    }
  });

  it('has a README that stands on its own', async () => {
    const readme = await new Project().run('tar', '-xOzf', tarballOf(name), 'package/README.md');
    const prose = readme.replace(/```[^]*?```|`.*?`/g, '');
    const targets = [...prose.matchAll(/\]\((.*?)\)|^\[.*\]: (.*)/gm)].map(
      (link) => link[1] ?? link[2],
    );
    expect(targets.filter((target) => !/^(https:|#|LICENSE$)/.test(target))).toEqual([]);
    expect(readme).not.toMatch(/(npm|yarn) (install|add|i) @x\//);
  });

  it('is clean for publint and for @arethetypeswrong/cli', async () => {
    const project = new Project();
    expect(await project.run(bin('publint'), '--strict', tarballOf(name))).toContain('All good');
    const types = await project.run(bin('attw'), '--no-definitely-typed', tarballOf(name));
    expect(types).toContain('No problems found');
  });
});
