import { ConvertingIterable, CountUpIterable } from '@x/iterables';
import { flatten, InfixedIterator } from '@x/iterators';
import { iter, map, max, sorted, string } from '@x/itertools';
import { HIGHEST_BAND, LOWEST_BAND, type Catalog } from './catalog.js';
import { printable } from './terminal.js';

const LONGEST_BAR = 40;

export function jsonReport(catalog: Catalog): string {
  const strongest = iter(catalog.strongest)
    .map(({ id, magnitude, place }) => ({ id, magnitude, place }))
    .toArray();
  const byNetwork = Object.fromEntries(busiestFirst(catalog));
  return printable(JSON.stringify({ count: catalog.count, strongest, byNetwork }));
}

export function textReport(catalog: Catalog): string {
  const sections: Iterable<string>[] = [[`Earthquakes: ${catalog.count}`]];
  if (!catalog.strongest.isEmpty()) sections.push(strongestLines(catalog), chartLines(catalog));
  if (catalog.count > 0) sections.push(networkLines(catalog));
  const lines = flatten(new InfixedIterator(sections, ['']));
  return string(map(lines, printable), '\n');
}

function* strongestLines(catalog: Catalog) {
  yield 'Strongest';
  for (const { id, magnitude, place } of catalog.strongest) {
    yield `${magnitude.toFixed(1).padStart(6)}  ${place ?? 'unknown place'} (${id})`;
  }
}

function* networkLines(catalog: Catalog) {
  yield 'By network';
  for (const [name, count] of busiestFirst(catalog)) yield row(name, count);
}

function* chartLines(catalog: Catalog) {
  // An iterable, because it is walked twice: for the scale, and for the bars.
  const bands = new ConvertingIterable(new CountUpIterable(LOWEST_BAND, HIGHEST_BAND), (band) => ({
    label:
      band === LOWEST_BAND ? '< 0' : band === HIGHEST_BAND ? `${band}+` : `${band}-${band + 1}`,
    count: catalog.countInBand(band),
  }));
  const tallest = max(map(bands, ({ count }) => count)) ?? 1;
  yield 'By magnitude';
  for (const { label, count } of bands) {
    yield `${row(label, count)}  ${'█'.repeat(Math.ceil((count / tallest) * LONGEST_BAR))}`.trimEnd();
  }
}

const busiestFirst = (catalog: Catalog) =>
  sorted(catalog.networks, { key: ([name, count]) => [-count, name] });

const row = (label: string, count: number) => `${label.padStart(6)}  ${String(count).padStart(6)}`;
