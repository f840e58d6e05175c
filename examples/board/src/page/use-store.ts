import { useMemo, useSyncExternalStore, type DependencyList } from 'react';

interface Store<S> {
  readonly subscribe: (listener: () => void) => () => void;
  readonly getSnapshot: () => S;
}

/** Renders again when a store has changed. A view that is no longer used needs no closing. */
export function useStore<S>(makeStore: () => Store<S>, dependencies: DependencyList): S {
  const store = useMemo(makeStore, dependencies);
  return useSyncExternalStore(store.subscribe, store.getSnapshot);
}
