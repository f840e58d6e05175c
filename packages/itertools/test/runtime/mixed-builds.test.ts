import * as source from '@x/itertools';
import { Probe } from '@x/testkit';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';
import { expect, it } from 'vitest';

/** Loads a fresh copy of the CommonJS builds, as if each package spoke the given stage protocol. */
function loadBuild(protocols) {
  const loaded = new Map();
  function load(name, file) {
    const path = fileURLToPath(new URL(`../../../${name}/dist/${file}`, import.meta.url));
    if (!loaded.has(path)) {
      const code = readFileSync(path, 'utf8').replace(
        /@x\/stage\.\d+/,
        (key) => protocols[name] ?? key,
      );
      const require = (id) =>
        id === '@x/iterators' ? load('iterators', 'index.cjs') : load(name, id);
      loaded.set(path, {});
      compileFunction(code, ['exports', 'require'])(loaded.get(path), require);
    }
    return loaded.get(path);
  }
  return load('itertools', 'index.cjs');
}

const builds = [
  source,
  loadBuild({}),
  loadBuild({ iterators: 'other', itertools: 'other' }),
  loadBuild({ iterators: 'other' }),
];

const stages = [
  (x, below) => x.map(below, (n, index) => n + index),
  (x, below) => x.filter(below, (n) => n % 3),
  (x, below) => x.take(below, 6),
  (x, below) => x.chain(below, [7]),
  (x, below) => x.unique(below, (n) => n % 7),
  (x, below) => x.flatten(x.batched(below, 2)),
  (x, below) => x.dropLast(below, 1),
  (x, below) => x.iter(below).drop(1),
  (x, below) => x.iter(below).flatMap((n) => [n, -n]),
];

it('gives the same values, pulls and closes, whichever build or version makes each stage', () => {
  const observe = (shape, max) => {
    const probe = new Probe(source.range(12));
    const top = shape.reduce((below, [stage, x]) => stage(x, below), probe);
    return [shape[0][1].list(top, { max }), probe.pulls, probe.closes];
  };
  const shapes = fc.array(fc.tuple(fc.constantFrom(...stages), fc.constantFrom(...builds)), {
    minLength: 1,
    maxLength: 6,
  });
  const agrees = fc.property(shapes, fc.nat(15), (shape, max) => {
    const inOneBuild = shape.map(([stage]) => [stage, source]);
    expect(observe(shape, max)).toEqual(observe(inOneBuild, max));
  });
  fc.assert(agrees, { numRuns: 300 });
});
