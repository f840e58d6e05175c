/* global document, window */
import { NodeListIterator } from '@x/iterators';
import { select } from '@x/json-handler';
import { checkAll } from './all.js';

let usedWebAssembly = false;
WebAssembly.Instance = class extends WebAssembly.Instance {
  constructor(...parameters) {
    super(...parameters);
    usedWebAssembly = true;
  }
};

async function run() {
  const ids = [];
  for await (const id of select(await fetch('/feed'), '$.features[*].id')) {
    // The server holds back the second half until it hears this, so the response must stream.
    if (ids.push(id) === 1) await fetch('/release');
  }

  const list = document.querySelector('ul');
  const items = [];
  for (const node of new NodeListIterator(list.childNodes)) {
    if (items.push(node.textContent) === 1) list.append('added');
  }

  await checkAll();
  return { ids, items, usedWebAssembly };
}

window.outcome = run();
