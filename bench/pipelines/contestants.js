/** Each loads a library, and gives its filter, map and reduce over any iterable. */
const libraries = {
  async ours() {
    const { iter } = await import('@x/itertools');
    return (source, keep, convert, add) => iter(source).filter(keep).map(convert).reduce(add, 0);
  },
  async iterare() {
    const { iterate } = await import('iterare');
    return (source, keep, convert, add) => iterate(source).filter(keep).map(convert).reduce(add, 0);
  },
  async 'iter-ops'() {
    const { pipeSync, filter, map, reduce } = await import('iter-ops');
    return (source, keep, convert, add) =>
      pipeSync(source, filter(keep), map(convert), reduce(add, 0)).first;
  },
  async itertools() {
    const { ifilter, imap, reduce } = await import('itertools');
    return (source, keep, convert, add) => reduce(imap(ifilter(source, keep), convert), add, 0);
  },
  'Array methods': () => (source, keep, convert, add) =>
    (Array.isArray(source) ? source : [...source]).filter(keep).map(convert).reduce(add, 0),
  'native helpers': () => (source, keep, convert, add) =>
    Iterator.from(source).filter(keep).map(convert).reduce(add, 0),
};

const setUp =
  (load) =>
  async ({ array, keep, convert, add }) => {
    const pipeline = await load();
    return () => pipeline(array, keep, convert, add);
  };

const { ours, ...peers } = Object.fromEntries(
  Object.entries(libraries).map(([name, load]) => [name, setUp(load)]),
);

export const contestants = { ours, peers, references: { 'a hand-written loop': handWritten } };

function handWritten({ array, keep, convert, add }) {
  return () => {
    let total = 0;
    for (let index = 0; index < array.length; index++) {
      if (keep(array[index])) total = add(total, convert(array[index]));
    }
    return total;
  };
}
