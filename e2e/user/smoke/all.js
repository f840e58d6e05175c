// Every portable check in one module, for bundlers and for runtimes that cannot load by name.
import * as collections from '@x/collections';
import * as iterables from '@x/iterables';
import * as iterators from '@x/iterators';
import * as itertools from '@x/itertools';
import * as asyncTwins from '@x/itertools/async';
import * as concurrent from '@x/itertools/concurrent';
import * as json from '@x/json-handler';
import * as adapters from '@x/json-handler/adapters';
import { checks } from './checks.js';

const modules = {
  collections,
  iterables,
  iterators,
  itertools,
  'itertools/async': asyncTwins,
  'itertools/concurrent': concurrent,
  'json-handler': json,
  'json-handler/adapters': adapters,
};

/** Gives the names of the entry points that passed. */
export async function checkAll() {
  const load = (name) => modules[name];
  for (const name of Object.keys(modules)) await checks[name](load(name), load);
  return Object.keys(modules);
}
