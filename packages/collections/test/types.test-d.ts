import * as x from '@x/collections';
import type { IndexedSource, Sequence, Sink, Source, Stack } from '@x/collections';
import type { Readable } from 'svelte/store';
import { expectTypeOf, it } from 'vitest';
import { reactive } from 'vue';
import { z } from 'zod';

interface Animal {
  name: string;
}
interface Dog extends Animal {
  bark(): void;
}

it('reads dogs as animals', () => {
  expectTypeOf<Source<Dog>>().toExtend<Source<Animal>>();
  expectTypeOf<IndexedSource<Dog>>().toExtend<IndexedSource<Animal>>();
  expectTypeOf<x.ListSequence<Dog>>().toExtend<IndexedSource<Animal>>();
  expectTypeOf<x.LinkedStack<Dog>>().toExtend<Source<Animal>>();
  expectTypeOf<Source<Animal>>().not.toExtend<Source<Dog>>();
  expectTypeOf<x.ArraySource<Animal>>().not.toExtend<Source<Dog>>();
});

it('writes dogs to a sink of animals, and not the reverse, whichever class it has', () => {
  expectTypeOf<Sink<Animal>>().toExtend<Sink<Dog>>();
  expectTypeOf<x.SequenceSink<Animal>>().toExtend<Sink<Dog>>();
  expectTypeOf<Sink<Dog>>().not.toExtend<Sink<Animal>>();
  expectTypeOf<x.CollectionSink<Dog>>().not.toExtend<Sink<Animal>>();
  expectTypeOf<x.StackSink<Dog>>().not.toExtend<Sink<Animal>>();
  expectTypeOf<x.HandlerSink<Dog>>().not.toExtend<x.AbstractSink<Animal>>();
});

it('takes an owner for nothing but its own type', () => {
  expectTypeOf<x.ListSequence<Dog>>().toExtend<Sequence<Dog>>();
  expectTypeOf<Sequence<Dog>>().not.toExtend<Sequence<Animal>>();
  expectTypeOf<x.ListSequence<Dog>>().not.toExtend<Sequence<Animal>>();
  expectTypeOf<x.ListSequence<Animal>>().not.toExtend<Sequence<Dog>>();
  expectTypeOf<x.ArrayStack<Dog>>().not.toExtend<Stack<Animal>>();
  expectTypeOf<x.LinkedStack<Dog>>().not.toExtend<x.AbstractStack<Animal>>();
});

it('gives no view a method of the other kind', () => {
  type Indexed = keyof x.ArraySource<1> | keyof x.ListSource<1> | keyof x.ObjectSource<1>;
  type Small = keyof x.OptionalSource<1> | keyof x.EmptySource;
  type Plain = keyof x.CollectionSource<1> | keyof x.MapKeySource<1> | keyof x.MapValueSource<1>;
  type Sinks = keyof x.CollectionSink<1> | keyof x.HandlerSink<1>;
  type OwnerSinks = keyof x.SequenceSink<1> | keyof x.StackSink<1>;
  expectTypeOf<Indexed | Small>().toEqualTypeOf<keyof IndexedSource<1>>();
  expectTypeOf<Plain>().toEqualTypeOf<keyof Source<1>>();
  expectTypeOf<Sinks | OwnerSinks>().toEqualTypeOf<'add' | 'addAll'>();
  expectTypeOf(new x.ListSequence([1]).asSource()).toEqualTypeOf<IndexedSource<number>>();
  expectTypeOf(new x.ArrayStack([1]).asSource()).toEqualTypeOf<Source<number>>();
  expectTypeOf(new x.ArrayStack([1]).asSink()).toEqualTypeOf<Sink<number>>();
});

it('narrows with a guard, and only with one', () => {
  const isDog = (animal: Animal): animal is Dog => 'bark' in animal;
  const animals = new x.ListSequence<Animal>();
  expectTypeOf(animals.getFirstMatch(isDog)).toEqualTypeOf<Dog | undefined>();
  expectTypeOf(animals.asSource().getLastMatch(isDog)).toEqualTypeOf<Dog | undefined>();
  expectTypeOf(animals.removeAllMatches(isDog)).toEqualTypeOf<Source<Dog>>();
  expectTypeOf(animals.retainAllMatches(isDog)).toEqualTypeOf<Source<Animal>>();
  expectTypeOf(animals.getAllMatches(({ name }) => name)).toEqualTypeOf<Source<Animal>>();
  expectTypeOf(new x.ArrayStack<Animal>().popAllMatches(isDog)).toEqualTypeOf<Source<Dog>>();
});

it('infers what a view holds', () => {
  const map = new Map<string, number>();
  const name = 'Rex' as string | null | undefined;
  expectTypeOf(new x.OptionalSource(name).getFirst()).toEqualTypeOf<string>();
  expectTypeOf(new x.ObjectSource(name).getFirst()).toEqualTypeOf<string | null | undefined>();
  expectTypeOf(new x.ArraySource(new Uint8Array()).getFirst()).toEqualTypeOf<number>();
  expectTypeOf(new x.ListSource(new x.ListSequence([1])).getFirst()).toEqualTypeOf<number>();
  expectTypeOf(new x.CollectionSource(new Set([1])).getFirst()).toEqualTypeOf<number>();
  expectTypeOf(new x.CollectionSource([1]).getFirst()).toEqualTypeOf<number>();
  expectTypeOf(new x.MapKeySource(map).getFirst()).toEqualTypeOf<string>();
  expectTypeOf(new x.MapValueSource(map).getFirst()).toEqualTypeOf<number>();
  expectTypeOf(new x.CollectionSink(new Set([1]))).toExtend<Sink<number>>();
  expectTypeOf(new x.EmptySource()).toExtend<IndexedSource<Dog>>();
});

it('keeps its interface inside reactive()', () => {
  const state = reactive({ dogs: new x.ListSequence<Dog>(), inbox: new x.CollectionSink<Dog>([]) });
  expectTypeOf(state.dogs).toExtend<Sequence<Dog>>();
  expectTypeOf(state.inbox).toExtend<Sink<Dog>>();
});

it('types the changes and the store by the source', () => {
  const dogs = new x.ArrayStack<Dog>().asSource();
  x.onChange(dogs, (change) => expectTypeOf(change.added).toEqualTypeOf<readonly Dog[]>());
  expectTypeOf(x.toStore(dogs).getSnapshot()).toEqualTypeOf<readonly Dog[]>();
  expectTypeOf(x.toStore(dogs)).toExtend<Readable<readonly Animal[]>>();
});

it('types a store however toStore is called', () => {
  const dogs = new x.ListSequence<Dog>();
  expectTypeOf([dogs].map(x.toStore)).toEqualTypeOf<x.SourceStore<Dog>[]>();
  expectTypeOf([x.live(dogs).count()].map(x.toStore)).toEqualTypeOf<x.ValueStore<number>[]>();
  expectTypeOf(x.toStore<Animal>(dogs)).toEqualTypeOf<x.SourceStore<Animal>>();
  expectTypeOf<ReturnType<typeof x.toStore<Dog>>>().toEqualTypeOf<x.SourceStore<Dog>>();
  expectTypeOf(x.toStore(Object.assign(dogs, { value: 1 }))).toEqualTypeOf<x.SourceStore<Dog>>();
  const released: <T>(source: x.Source<T>) => x.SourceStore<T> = x.toStore;
  const ofAny = <T, S extends x.Source<T>>(source: S): x.SourceStore<T> => x.toStore(source);
  const ofValue = <V>(value: x.LiveValue<V>): V => x.toStore(value).getSnapshot();
  const empty: x.SourceStore<Dog> = x.toStore(new x.ListSequence());
  // @ts-expect-error -- the values are dogs
  const wrong: x.SourceStore<string> = x.toStore(dogs);
  // @ts-expect-error -- an array cannot be watched
  void [released, ofAny, ofValue, empty, wrong, x.toStore([1])];
});

it('takes functions and schemas as rules, and leaves OwnerOptions callable', () => {
  const names = new x.ListSequence(['Rex'], {
    validate: (name) => expectTypeOf(name).toEqualTypeOf<string>(),
    invariant: (all) => expectTypeOf(all).toEqualTypeOf<readonly string[]>(),
  });
  expectTypeOf(
    names
      .sort(() => 0)
      .move(0, 0)
      .edit((draft) => draft.pop()),
  ).toEqualTypeOf(names);
  const zodded = x.LinkedStack.from([1], { validate: z.number(), invariant: z.array(z.number()) });
  expectTypeOf(zodded).toEqualTypeOf<x.LinkedStack<number>>();
  expectTypeOf<x.OwnerOptions<Dog>>().toExtend<x.OwnerOptionsWithSchemas<Dog>>();
  expectTypeOf<x.OwnerOptions<Dog>['validate']>().toEqualTypeOf<
    ((value: Dog) => void) | undefined
  >();
});

it('reads a Map as entries, keys and values', () => {
  const source = new x.MapSource(new Map<string, Dog>());
  expectTypeOf(source).toExtend<Source<[string, Animal]>>();
  expectTypeOf(source.get('Rex')).toEqualTypeOf<Dog | undefined>();
  expectTypeOf(source.keys()).toEqualTypeOf<Source<string>>();
  expectTypeOf(source.values()).toEqualTypeOf<Source<Dog>>();
});

it('infers the keys of a keyed collection from key and unique', () => {
  const users = new x.KeyedCollection([{ id: 1, email: 'a', born: new Date() }], {
    key: (user) => user.id,
    unique: { email: (user) => user.email, born: (user) => user.born },
    validate: (user) => user.id > 0,
  });
  type User = { id: number; email: string; born: Date };
  expectTypeOf(users.get).toEqualTypeOf<(key: number) => User | undefined>();
  expectTypeOf(users.asSource().keys()).toEqualTypeOf<Source<number>>();
  expectTypeOf(users.asSource().getBy('email', 'a')).toEqualTypeOf<User | undefined>();
  // @ts-expect-error The name is not in `unique`.
  users.getBy('mail', 'a');
  // @ts-expect-error That key is a date.
  users.asSource().getBy('born', 'a');
  x.onEdits(users, (edits) =>
    expectTypeOf(edits).toEqualTypeOf<readonly x.KeyedEdit<User, number>[]>(),
  );
  x.onEdits(users.keys(), (edits) =>
    expectTypeOf(edits).toEqualTypeOf<readonly x.Edit<number>[]>(),
  );

  expectTypeOf(new x.KeyedCollection(['a']).has)
    .parameter(0)
    .toEqualTypeOf<string>();
  const dogs = new x.KeyedCollection([], { key: (dog: Dog) => dog.name });
  expectTypeOf(dogs.remove).toEqualTypeOf<(key: string) => Dog | undefined>();
  expectTypeOf(dogs.asSource()).toExtend<x.KeyedSource<Animal, string>>();
  new x.KeyedCollection<Dog, string>([], {
    key: (dog) => dog.name,
    unique: { bark: (dog) => dog.bark },
  }).getBy('bark', 1);
  new x.UndoHistory([users, dogs, new x.ArrayStack([1]), reactive(dogs)]);
  // @ts-expect-error A view has no history.
  new x.UndoHistory([dogs.asSource()]);
});

it('infers the values along a chain of live steps, and their stores', () => {
  const all = x.live(new x.ListSequence<Dog | undefined>());
  const dogs = all
    .filter((dog) => dog !== undefined)
    .sorted({ key: (dog) => dog.name, compare: (a, b) => a.localeCompare(b) });
  expectTypeOf(dogs).toEqualTypeOf<x.LiveSource<Dog>>();
  expectTypeOf(dogs).toExtend<x.LiveSource<Animal>>();
  expectTypeOf(dogs.groupBy((dog) => dog.name.length).keys()).toEqualTypeOf<x.LiveSource<number>>();
  expectTypeOf(x.toStore(dogs.map((dog) => dog.name))).toExtend<Readable<readonly string[]>>();
  expectTypeOf(x.toStore(dogs.count(), { batch: true })).toExtend<Readable<number>>();
  expectTypeOf(x.toStore(new x.UndoHistory([])).getSnapshot()).toEqualTypeOf<x.UndoState>();
  expectTypeOf(x.transaction(() => 1)).toEqualTypeOf<number>();
});

it('takes a collection with unique keys for a KeyedSource that does not name them', () => {
  const dogs = new x.KeyedCollection([] as Dog[], {
    key: (dog) => dog.name,
    unique: { length: (dog) => dog.name.length },
  });
  const sources: x.KeyedSource<Dog, string>[] = [dogs, dogs.asSource()];
  expectTypeOf(dogs.asSource().getBy('length', sources.length)).toEqualTypeOf<Dog | undefined>();
  // @ts-expect-error -- a length is a number
  dogs.asSource().getBy('length', 'two');
});
