import { buildSync } from 'esbuild';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { Project, repo } from '../user/project.js';
import { checkOut } from './release.js';

const copies = {};

async function collectionsOf(root) {
  const outfile = new Project().path('collections.js');
  const entryPoints = [join(root, 'packages/collections/src/index.ts')];
  const tsconfig = join(root, 'tsconfig.base.json');
  buildSync({ entryPoints, tsconfig, outfile, bundle: true, format: 'esm', target: 'es2022' });
  return import(outfile);
}

beforeAll(async () => {
  copies.released = await collectionsOf((await checkOut('9cb931e')).root);
  copies.present = await collectionsOf(repo);
});

describe.each([
  ['released', 'present'],
  ['present', 'released'],
])('the %s copy of the collections, given an owner of the %s one', (watching, owning) => {
  it.each([
    (_, { ListSequence }) => [new ListSequence([1]), (owner) => owner],
    (_, { ListSequence }) => [new ListSequence([1]), (owner) => owner.asSource()],
    (_, { ArrayStack }) => [new ArrayStack([1]), (owner) => owner.asSource()],
    (own, { ListSequence }) => [new ListSequence([1]), (owner) => new own.ListSource(owner)],
    (own, { LinkedStack }) => [new LinkedStack([1]), (owner) => new own.CollectionSource(owner)],
  ])('watches it: %s', (make) => {
    const { onChange, toStore } = copies[watching];
    const [owner, viewOf] = make(copies[watching], copies[owning]);
    const [store, heard] = [toStore(viewOf(owner)), []];
    expect(store).toBe(toStore(owner));
    expect(store.getSnapshot()).toBe(store.getSnapshot());
    const stops = [
      onChange(viewOf(owner), (change) => heard.push(change)),
      store.subscribe((values) => heard.push(values)),
    ];
    owner.clear();
    stops.forEach((stop) => stop());
    owner.asSink().add(2);
    expect(heard).toEqual([[1], { index: 0, removed: [1], added: [] }, []]);
    expect(store.getSnapshot()).toEqual([2]);
  });
});

it('each copy refuses what it cannot follow', () => {
  const { released, present } = copies;
  const older = new released.ListSequence();
  expect(() => present.live(older)).toThrow('live: source comes from an older @x/collections');
  expect(() => present.onEdits(older.asSource(), () => {})).toThrow('an older @x/collections');
  expect(() => new present.UndoHistory([older])).toThrow(TypeError);
  expect(() => released.toStore(new present.KeyedCollection())).toThrow('must be a sequence');
});
