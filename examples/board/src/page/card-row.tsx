import { COLUMNS, type Card, type Column } from '../model.js';
import { DAY } from './text.js';
import { ROW_HEIGHT } from './use-rows-in-sight.js';

/** Marks a drag as a card's. Its data is the id. */
export const CARD_TYPE = 'application/x-card';

interface CardRowProps {
  card: Card;
  row: number;
  rows: number;
  isChosen: boolean;
  onChoose: () => void;
  onMove: (column: Column) => void;
}

export function CardRow({ card, row, rows, isChosen, onChoose, onMove }: CardRowProps) {
  function moveButton(step: number, arrow: string) {
    const to = COLUMNS[COLUMNS.indexOf(card.column) + step];
    if (to === undefined) return undefined;
    return (
      <button
        tabIndex={-1}
        title={`Move to ${to}`}
        onClick={(event) => {
          event.stopPropagation();
          onMove(to);
        }}
      >
        {arrow}
      </button>
    );
  }

  return (
    <div
      id={`card-${card.id}`}
      role="option"
      aria-selected={isChosen}
      aria-posinset={row + 1}
      aria-setsize={rows}
      style={{ top: row * ROW_HEIGHT + 2, height: ROW_HEIGHT - 8 }}
      draggable
      onDragStart={(event) => event.dataTransfer.setData(CARD_TYPE, String(card.id))}
      onClick={onChoose}
    >
      <strong title={card.title}>{card.title}</strong>
      <small>
        #{card.id} · {DAY.format(card.due)} · {card.points} pt
      </small>
      <span className="moves">
        {moveButton(-1, '←')}
        {moveButton(1, '→')}
      </span>
    </div>
  );
}
