// @vitest-environment jsdom
import { computed as computedSignal, effect, signal } from '@preact/signals-core';
import {
  KeyedCollection,
  ListSequence,
  live,
  onChange,
  onEdits,
  toStore,
  transaction,
} from '@x/collections';
import { produce } from 'immer';
import { autorun, computed, createAtom } from 'mobx';
import { act, Component, createElement, StrictMode, useSyncExternalStore } from 'react';
import { createRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { derived, get } from 'svelte/store';
import { describe, expect, it, vi } from 'vitest';
import { createApp, h, nextTick, reactive } from 'vue';

class Order {
  items = new ListSequence(['tea']);

  get lines() {
    return this.items.asSource();
  }
}

const CHANGES = [
  (items) => items.appendAll(['milk', 'rum']),
  (items) => items.sort((a, b) => a.localeCompare(b)),
  (items) => items.move(1, 1),
  (items) => items.replace(0, 'ice'),
  (items) => items.removeFirst(),
];
const STATES = ['tea', 'tea,milk,rum', 'milk,rum,tea', 'ice,rum,tea', 'rum,tea'];

function Lines({ order, onRender }) {
  const { subscribe, getSnapshot } = toStore(order.lines);
  const text = useSyncExternalStore(subscribe, getSnapshot, getSnapshot).join();
  onRender?.(text);
  return text;
}

it.each([false, true])('renders in React once for each change; strict mode: %s', (isStrict) => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  const complain = vi.spyOn(console, 'error');
  const [order, seen, element] = [new Order(), [], document.createElement('div')];
  const root = createRoot(element);
  const lines = createElement(Lines, { order, onRender: (text) => seen.push(text) });
  act(() => root.render(isStrict ? createElement(StrictMode, null, lines) : lines));
  for (const change of CHANGES) act(() => void change(order.items));
  expect(element.textContent).toBe('rum,tea');
  act(() => root.unmount());
  order.items.clear();
  expect(seen).toEqual(STATES.flatMap((state) => (isStrict ? [state, state] : [state])));
  expect(complain).not.toHaveBeenCalled();
});

it('renders in React on a server', () => {
  expect(renderToString(createElement(Lines, { order: new Order() }))).toBe('tea');
});

const recipes = {
  Svelte(order, show) {
    expect(get(toStore(order.lines))).toEqual(['tea']);
    return derived(toStore(order.lines), (lines) => lines.join()).subscribe((text) => show(text));
  },

  MobX(order, show) {
    const atom = createAtom('lines');
    onChange(order.lines, () => atom.reportChanged());
    const text = computed(() => (atom.reportObserved(), order.lines.toArray().join()));
    return autorun(() => show(text.get()));
  },

  'Preact signals'(order, show) {
    const lines = signal(order.lines.toArray());
    onChange(order.lines, () => (lines.value = order.lines.toArray()));
    const text = computedSignal(() => lines.value.join());
    return effect(() => void show(text.value));
  },
};

it.each(Object.entries(recipes))('updates %s once for each change', (_name, observe) => {
  const [order, seen] = [new Order(), []];
  const stop = observe(order, (text) => seen.push(text));
  for (const change of CHANGES) change(order.items);
  stop();
  order.items.clear();
  expect(seen).toEqual(STATES);
});

it('gives Immer a plain array that it can draft', () => {
  const order = new Order();
  const state = { lines: toStore(order.lines).getSnapshot() };
  const next = produce(state, (draft) => void draft.lines.push('milk'));
  expect([next.lines, order.lines.toArray()]).toEqual([['tea', 'milk'], ['tea']]);
});

describe('a live view', () => {
  const twoLowest = (numbers) => live(numbers).sorted().slice(0, 2);
  const changes = [
    (numbers) => numbers.add(9),
    (numbers) => transaction(() => numbers.add(1).add(2)),
    (numbers) => numbers.remove(1),
  ];
  const states = ['3,5', '1,2', '2,3'];

  function renderInReact(store, show, wrap = (element) => element) {
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
    const List = () => void show(useSyncExternalStore(store.subscribe, store.getSnapshot).join());
    const root = createRoot(document.createElement('div'));
    act(() => root.render(wrap(createElement(List))));
  }

  it.each(
    Object.entries({
      React: (view, show) => renderInReact(toStore(view), show),
      'React, batched': (view, show) => renderInReact(toStore(view, { batch: true }), show),
      Svelte: (view, show) => derived(toStore(view), String).subscribe((text) => show(text)),
      MobX(view, show) {
        const atom = createAtom('view');
        onEdits(view, () => atom.reportChanged());
        autorun(() => show((atom.reportObserved(), view.toArray().join())));
      },
    }),
  )('updates %s only when it changes', async (_name, observe) => {
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
    const [numbers, seen] = [new KeyedCollection([5, 3]), []];
    observe(twoLowest(numbers), (text) => seen.push(text));
    for (const change of changes) await act(async () => void change(numbers));
    expect(seen).toEqual(states);
  });

  it('renders in Vue', async () => {
    const [numbers, element] = [
      reactive(new KeyedCollection([5, 3])),
      document.createElement('div'),
    ];
    const view = twoLowest(numbers);
    createApp(() => h('p', view.toArray().join())).mount(element);
    for (const [index, change] of changes.entries()) {
      change(numbers);
      await nextTick();
      expect(element.textContent).toBe(states[index]);
    }
  });

  it("brings a callback's error to React's boundary", () => {
    const complain = vi.spyOn(console, 'error').mockImplementation(() => {});
    const [numbers, caught] = [new KeyedCollection([5, 3]), vi.fn()];
    class Boundary extends Component {
      static getDerivedStateFromError = (error) => (caught(error.message), { hasFailed: true });
      render = () => (this.state?.hasFailed ? null : this.props.children);
    }
    renderInReact(
      toStore(twoLowest(numbers)),
      () => {},
      (list) => createElement(Boundary, null, list),
    );
    act(() => void numbers.add('four'));
    expect(caught).toHaveBeenCalledWith(expect.stringContaining('cannot compare'));
    complain.mockRestore();
  });
});
