import { partialValues } from '@x/json-handler';
import { createElement as h, memo, useEffect, useState } from 'react';
import { textOf } from './deltas.js';

function useAnswer(url) {
  const [answer, setAnswer] = useState({});
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    async function follow() {
      const snapshots = partialValues(textOf(url, signal), { fenced: true, signal });
      for await (const value of snapshots) setAnswer({ value });
    }
    follow().catch((error) => {
      if (!signal.aborted) setAnswer(({ value }) => ({ value, error }));
    });
    return () => controller.abort();
  }, [url]);
  return answer;
}

// A finished step is the same object in every snapshot, so React does not render it again.
const Step = memo(({ step }) => h('li', null, step.text));

export function Recipe({ url }) {
  const { value: recipe, error } = useAnswer(url);
  return h(
    'article',
    null,
    h('h1', null, recipe?.title),
    h(
      'ol',
      null,
      recipe?.steps?.map((step, index) => h(Step, { key: index, step })),
    ),
    error && h('p', { role: 'alert' }, error.message),
  );
}
