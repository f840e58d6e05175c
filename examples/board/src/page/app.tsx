import { toStore } from '@x/collections';
import { useDeferredValue, useEffect, useState } from 'react';
import { fromFile } from '../file.js';
import { COLUMNS, type Board, type Column } from '../model.js';
import { Lane, type Cursor } from './lane.js';
import { Toolbar } from './toolbar.js';
import { useStore } from './use-store.js';

export function App({ board }: { board: Board }) {
  const [search, setSearch] = useState('');
  const [cursor, setCursor] = useState<Cursor>();
  const [refusal, setRefusal] = useState('');
  const log = useStore(() => toStore(board.log), [board]);
  const sought = useDeferredValue(search);

  useEffect(() => setRefusal(''), [log]);

  const refuse = (what: string, error: unknown) =>
    setRefusal(`${what}. ${error instanceof Error ? error.message : String(error)}`);

  function move(id: number, column: Column) {
    try {
      board.move(id, column);
      setCursor({ column, id });
    } catch (error) {
      refuse(`#${id} was not moved`, error);
    }
  }

  async function open(file: File) {
    try {
      board.load(fromFile(new Uint8Array(await file.arrayBuffer())), file.name);
    } catch (error) {
      refuse(`${file.name} was not opened`, error);
    }
  }

  return (
    <>
      <Toolbar
        board={board}
        search={search}
        onSearch={setSearch}
        onOpen={(file) => void open(file)}
      />
      <main>
        {COLUMNS.map((column) => (
          <Lane
            key={column}
            board={board}
            column={column}
            search={sought}
            cursor={cursor?.column === column ? cursor : undefined}
            onCursor={setCursor}
            onMove={move}
          />
        ))}
      </main>
      <footer>
        <p role="alert">{refusal}</p>
        <p role="status">{refusal === '' && log.at(-1)}</p>
        <p className="keys">
          Drag a card, or choose it with the arrow keys and move it with <kbd>Shift</kbd> +{' '}
          <kbd>←</kbd> <kbd>→</kbd>
        </p>
      </footer>
    </>
  );
}
