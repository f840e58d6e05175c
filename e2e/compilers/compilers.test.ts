import { buildSync, transformSync } from 'esbuild';
import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { Checkout } from '../../testkit/docs/checkout.js';
import { requireTool, toolFile } from '../tools/index.js';
import { failuresOf, programsOf, readerOfDocs } from '../user/examples.js';
import { PACKAGES, PORTABLE_ENTRIES, repo } from '../user/project.js';

const esbuild = (options) => (code) => transformSync(code, options).code;

const babel = (preset, options) => (code) =>
  requireTool('@babel/core').transformSync(code, {
    filename: 'module.js',
    configFile: false,
    babelrc: false,
    compact: false,
    presets: [[toolFile(preset), options]],
  }).code;

// Each leaves imports and exports to the bundler.
const compilers = {
  "esbuild without async functions, as in Angular's builder": esbuild({
    supported: { 'async-await': false },
  }),
  'esbuild for ES2017': esbuild({ target: 'es2017' }),
  "Babel's preset-env": babel('@babel/preset-env', { modules: false }),
  "React Native's preset": babel('@react-native/babel-preset', {
    disableImportExportTransform: true,
  }),
};

const programs = programsOf(new Checkout(repo));

describe.each(Object.entries(compilers))('after %s', (_name, compile) => {
  let user;

  beforeAll(async () => {
    user = await readerOfDocs({ '@babel/runtime': toolFile('@babel/runtime') });
    const built = PACKAGES.map((name) => `node_modules/@x/${name}/dist`).flatMap((folder) =>
      readdirSync(user.path(folder)).map((file) => `${folder}/${file}`),
    );
    const isLibrary = (file) => /(?<!\/cli)\.js$/.test(file);
    for (const file of [...built.filter(isLibrary), 'all.js', 'checks.js']) {
      user.write(file, compile(readFileSync(user.path(file), 'utf8')));
    }
  });

  it('every portable entry point works in a minified bundle', async () => {
    buildSync({
      stdin: {
        contents:
          "import { checkAll } from './all.js'; checkAll().then((names) => console.log(names.join()));",
        resolveDir: user.folder,
      },
      outfile: user.path('bundle.cjs'),
      bundle: true,
      minify: true,
    });
    const passed = await user.run('node', 'bundle.cjs');
    expect(passed.split(',')).toEqual(PORTABLE_ENTRIES);
  });

  it('every doc example gives what it claims', async () => {
    expect(await failuresOf(programs, user)).toEqual([]);
  });
});
