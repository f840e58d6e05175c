// Uses the built ESM and CommonJS copies together, each way round, and prints what came of it.
import * as esm from '@x/collections';
import { createRequire } from 'node:module';

const cjs = createRequire(import.meta.url)('@x/collections');

function mix(one, other) {
  const [cards, log] = [new one.KeyedCollection([3, 1]), new other.ListSequence()];
  const history = new other.UndoHistory([cards, log]);
  const sorted = other.live(cards.asSource()).sorted();
  const heard = [];
  one.onEdits(sorted, (edits) => heard.push(edits.map(({ type }) => type).join()));
  let isRecognised;
  try {
    other.transaction(() => (log.append('lost'), cards.remove(3), cards.add(1)));
  } catch (error) {
    isRecognised = error instanceof other.DuplicateKeyError;
  }
  one.transaction(() => (log.append('kept'), other.transaction(() => cards.add(2))));
  const shown = one.toStore(sorted).getSnapshot();
  history.undo();
  const areTwo = one.live !== other.live;
  return {
    areTwo,
    isRecognised,
    shown,
    heard,
    cards,
    log,
    history: one.toStore(history).getSnapshot(),
  };
}

console.log(JSON.stringify([mix(esm, cjs), mix(cjs, esm)]));
