// The rules of `pnpm layers`, for dependency-cruiser.

/** The folders of each tree, from the top down. Each imports only from those after it. */
const LAYERS = {
  'packages/iterators/src':
    'index.ts functions removal tokens origins combining looking-ahead stages base',
  'packages/iterables/src': 'index.ts companions walks',
  'packages/collections/src': `index.ts watching history live keyed owners views bases changes interfaces
    failures`,
  'packages/collections/src/live': 'live.ts live-view.ts live-number.ts feeds.ts steps rows',
  'packages/itertools/src': `index.ts node async concurrent fluent flow make combinatorics summary finish search
    merges map filter slice combine group split order runtime`,
  'packages/itertools/src/concurrent': 'index.ts keyed pools queues uncertain batches',
  'packages/itertools/src/node': 'index.ts sorted-on-disk.ts value-sorter.ts keys values records',
  'packages/json-handler/src': `cli node index.ts adapters driver outline partial parse transform select
    revive stringify handlers walk events results input diagnosis tape decoding lexer paths options.ts
    errors work.ts`,
  'packages/json-handler/src/cli':
    'index.ts run.ts thread.ts commands editing figures sorting reading writing rows calls failures.ts runtime.ts',
  'packages/json-handler/src/transform':
    'index.ts transform.ts tape-rewriter.ts function-input.ts handler layout rules',
  'packages/json-handler/src/walk': `copying building walker.ts level.ts name-filter.ts held-text.ts
    size-limit.ts field-plan.ts visitor.ts`,
  'packages/json-handler/src/paths': 'automaton filter syntax trail.ts format.ts',
  internal: 'async order sync numbers schema arguments errors',
  'internal/async': `index.ts operate.ts iterator.ts channel-iterator.ts native.ts channels sources
    waiting`,
};

const COMMAND = '^packages/json-handler/src/cli/';

function rulesOf([tree, listing]) {
  const layers = listing.split(/\s+/);
  const anyOf = (names) => `^${tree}/(${names.join('|')})(/|$)`;
  const upwards = layers.slice(1).map((layer, index) => ({
    name: 'imports-go-down',
    from: { path: anyOf([layer]) },
    to: { path: anyOf(layers.slice(0, index + 1)) },
  }));
  const unlisted = { path: `^${tree}/`, pathNot: anyOf(layers) };
  return [
    ...upwards,
    { name: 'folder-is-in-the-table', from: unlisted, to: {} },
    { name: 'folder-is-in-the-table', from: {}, to: unlisted },
  ];
}

export default {
  forbidden: [
    ...Object.entries(LAYERS).flatMap(rulesOf),
    { name: 'no-circle', from: {}, to: { circular: true } },
    { name: 'no-circle-of-folders', scope: 'folder', from: {}, to: { circular: true } },
    { name: 'internal-needs-no-package', from: { path: '^internal/' }, to: { path: '^packages/' } },
    {
      name: 'only-iterators-is-shared',
      from: { path: '^packages/([^/]+)/', pathNot: COMMAND },
      to: { path: '^packages/', pathNot: '^packages/($1/|iterators/src/index)' },
    },
    {
      name: 'itertools-is-compiled-into-the-command',
      from: { path: COMMAND },
      to: { path: '^packages/', pathNot: '^packages/(json-handler|itertools)/' },
    },
    { name: 'resolves', from: {}, to: { couldNotResolve: true } },
  ].map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    exclude: '^internal/test/',
    // Type imports count.
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.base.json' },
  },
};
