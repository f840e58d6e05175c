import { live, toStore } from '@x/collections';
import { useEffect, useRef } from 'react';
import { toFile } from '../file.js';
import type { Board } from '../model.js';
import { counted } from './text.js';
import { useStore } from './use-store.js';

interface ToolbarProps {
  board: Board;
  search: string;
  onSearch: (search: string) => void;
  onOpen: (file: File) => void;
}

export function Toolbar({ board, search, onSearch, onOpen }: ToolbarProps) {
  const { history } = board;
  const { canUndo, canRedo } = useStore(() => toStore(history), [history]);
  const count = useStore(() => toStore(live(board.cards).count()), [board]);
  const picker = useRef<HTMLInputElement>(null);

  useEffect(() => {
    function onKey(event: KeyboardEvent) {
      // The search box has its own undo.
      if (event.target instanceof HTMLInputElement || !(event.ctrlKey || event.metaKey)) return;
      const key = event.key.toLowerCase();
      if (key !== 'z' && key !== 'y') return;
      event.preventDefault();
      if (key === 'y' || event.shiftKey) history.redo();
      else history.undo();
    }
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, [history]);

  function save() {
    const href = URL.createObjectURL(new Blob([toFile(board.cards)], { type: 'application/json' }));
    Object.assign(document.createElement('a'), { href, download: 'board.json' }).click();
    URL.revokeObjectURL(href);
  }

  return (
    <header>
      <h1>
        Board <small>{counted(count, 'card')}</small>
      </h1>
      <input
        type="search"
        aria-label="Search"
        placeholder="Search by title or #id"
        value={search}
        onChange={(event) => onSearch(event.target.value)}
      />
      <button disabled={!canUndo} title="Ctrl+Z" onClick={() => history.undo()}>
        Undo
      </button>
      <button disabled={!canRedo} title="Ctrl+Shift+Z" onClick={() => history.redo()}>
        Redo
      </button>
      <button onClick={save}>Save</button>
      <button onClick={() => picker.current?.click()}>Open…</button>
      <input
        ref={picker}
        type="file"
        accept=".json,application/json"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) onOpen(target.files[0]);
          // Otherwise the same file could not be chosen again.
          target.value = '';
        }}
      />
    </header>
  );
}
