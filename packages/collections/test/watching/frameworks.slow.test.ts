// @vitest-environment jsdom
import { computed as computedSignal, effect, signal } from '@preact/signals-core';
import { ListSequence, onChange, toStore } from '@x/collections';
import { produce } from 'immer';
import { autorun, computed, createAtom } from 'mobx';
import { act, createElement, StrictMode, useSyncExternalStore } from 'react';
import { createRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { derived, get } from 'svelte/store';
import { expect, it, vi } from 'vitest';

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
