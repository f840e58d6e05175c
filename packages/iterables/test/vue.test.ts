import * as x from '@x/iterables';
import { expect, it } from 'vitest';
import { computed, reactive, ref } from 'vue';

it('follows a reactive source from inside a reactive model', () => {
  const numbers = reactive([1, 2]);
  const model = reactive({ even: new x.FilteredIterable(numbers, (n) => n % 2 === 0) });
  const shown = computed(() => [...model.even]);
  expect(shown.value).toEqual([2]);
  numbers.push(4);
  expect(shown.value).toEqual([2, 4]);
});

it('walks and closes a CachedIterable in a ref', () => {
  const cached = ref(new x.CachedIterable([1].values()));
  expect([...cached.value]).toEqual([1]);
  cached.value.close();
  expect([...cached.value]).toEqual([1]);
});

it('keeps a walk that is under way usable inside reactive()', () => {
  const model = reactive({ walk: new x.CountUpIterable(1, 2)[Symbol.iterator]() });
  expect([...model.walk]).toEqual([1, 2]);
});
