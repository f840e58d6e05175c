import { toStore } from '@x/collections';
import { useEffect, useMemo, useRef, type DragEvent, type KeyboardEvent } from 'react';
import { COLUMNS, LIMITS, type Board, type Column } from '../model.js';
import { CARD_TYPE, CardRow } from './card-row.js';
import { counted } from './text.js';
import { reveal, ROW_HEIGHT, useRowsInSight } from './use-rows-in-sight.js';
import { useStore } from './use-store.js';

/** Where the keyboard is: in a column, and perhaps on one of its cards. */
export interface Cursor {
  column: Column;
  id?: number | undefined;
}

interface LaneProps {
  board: Board;
  column: Column;
  search: string;
  /** The cursor, if it is in this column. */
  cursor: Cursor | undefined;
  onCursor: (cursor: Cursor) => void;
  onMove: (id: number, column: Column) => void;
}

const SIDE_STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };
const ROW_STEPS: Record<string, number> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
};

export function Lane({ board, column, search, cursor, onCursor, onMove }: LaneProps) {
  const list = useRef<HTMLDivElement>(null);
  const { start, stop } = useRowsInSight(list);
  const lane = useMemo(() => board.lane(column, search), [board, column, search]);
  const count = useStore(() => toStore(lane.count), [lane]);
  const points = useStore(() => toStore(lane.points), [lane]);
  // Scrolling makes another window. A change outside the window leaves its snapshot as it is.
  const shown = useStore(() => toStore(lane.cards.slice(start, stop)), [lane, start, stop]);
  const limit = LIMITS[column];

  const cursorRow = () => lane.cards.firstIndexOfMatch((card) => card.id === cursor?.id);

  function pointAt(row: number) {
    if (count === 0) return;
    onCursor({ column, id: lane.cards.get(Math.max(0, Math.min(row, count - 1))).id });
  }

  useEffect(() => {
    list.current?.scrollTo({ top: 0 });
  }, [search]);

  useEffect(() => {
    if (cursor === undefined || list.current === null) return;
    list.current.focus();
    const row = cursorRow();
    if (row === undefined) pointAt(Math.ceil(list.current.scrollTop / ROW_HEIGHT));
    else reveal(list.current, row);
  }, [cursor]);

  function onKeyDown(event: KeyboardEvent) {
    const [rows, sideways] = [ROW_STEPS[event.key], SIDE_STEPS[event.key]];
    if (event.altKey || (rows ?? sideways) === undefined) return;
    event.preventDefault();
    const row = cursorRow();
    const neighbour = COLUMNS[COLUMNS.indexOf(column) + (sideways ?? 0)];
    if (rows !== undefined) pointAt((row ?? -1) + rows);
    else if (neighbour === undefined) return;
    else if (!event.shiftKey) onCursor({ column: neighbour });
    else if (row !== undefined) onMove(lane.cards.get(row).id, neighbour);
  }

  function whenCardIsDragged(then?: (id: number) => void) {
    return (event: DragEvent) => {
      if (!event.dataTransfer.types.includes(CARD_TYPE)) return;
      event.preventDefault();
      then?.(Number(event.dataTransfer.getData(CARD_TYPE)));
    };
  }

  return (
    <section
      aria-label={column}
      onDragOver={whenCardIsDragged()}
      onDrop={whenCardIsDragged((id) => onMove(id, column))}
    >
      <h2>
        {column} {limit !== undefined && <span className="limit">at most {limit}</span>}
      </h2>
      <p className="totals">
        {counted(count, 'card')} · {counted(points, 'point')}
      </p>
      <div
        ref={list}
        role="listbox"
        tabIndex={0}
        aria-label={column}
        aria-activedescendant={cursor?.id === undefined ? undefined : `card-${cursor.id}`}
        onKeyDown={onKeyDown}
        onKeyUp={({ key }) => key === 'Tab' && onCursor(cursor ?? { column })}
      >
        <div style={{ height: count * ROW_HEIGHT }}>
          {shown.map((card, index) => (
            <CardRow
              key={card.id}
              card={card}
              row={start + index}
              rows={count}
              isChosen={card.id === cursor?.id}
              onChoose={() => onCursor({ column, id: card.id })}
              onMove={(to) => onMove(card.id, to)}
            />
          ))}
        </div>
      </div>
    </section>
  );
}
