import { useEffect, useState, type RefObject } from 'react';

export const ROW_HEIGHT = 72;

/** Rows that are drawn on each side, so that scrolling shows no gap. */
const MARGIN = 4;

/** Which rows of a scrolling list need drawing. */
export function useRowsInSight(list: RefObject<HTMLElement | null>) {
  const [start, setStart] = useState(0);
  const [stop, setStop] = useState(0);

  useEffect(() => {
    const element = list.current as HTMLElement;
    function measure() {
      setStart(Math.max(0, Math.floor(element.scrollTop / ROW_HEIGHT) - MARGIN));
      setStop(Math.ceil((element.scrollTop + element.clientHeight) / ROW_HEIGHT) + MARGIN);
    }
    const sizes = new ResizeObserver(measure);
    sizes.observe(element);
    element.addEventListener('scroll', measure);
    return () => {
      sizes.disconnect();
      element.removeEventListener('scroll', measure);
    };
  }, [list]);

  return { start, stop };
}

/** Scrolls no further than it takes to show a row. */
export function reveal(list: HTMLElement, row: number): void {
  const top = row * ROW_HEIGHT;
  list.scrollTop = Math.min(top, Math.max(list.scrollTop, top + ROW_HEIGHT - list.clientHeight));
}
