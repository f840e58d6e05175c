import { parse, View } from 'vega';
import { compile } from 'vega-lite';
import { times } from './tables.js';

/** Draws each ratio as a bar from 1×, on a log scale, so that a loss points left. */
export function drawChart(comparisons) {
  const values = comparisons
    .filter(({ ratio }) => !Number.isNaN(ratio))
    .map(({ suite, ratio }) => ({
      work: suite.title.replaceAll('`', ''),
      ratio,
      label: times(ratio),
      labelAt: Math.max(ratio, 1),
    }));
  const scale = { type: 'log', base: 2, nice: true };
  const title = 'speed against the fastest peer';
  const x = (field) => ({ field, type: 'quantitative', scale, title, axis: { format: '~g' } });
  const color = { condition: { test: 'datum.ratio < 1', value: '#d9822b' }, value: '#3b7dd8' };
  const { spec } = compile({
    width: 420,
    height: { step: 20 },
    data: { values },
    encoding: { y: { field: 'work', sort: null, title: null, axis: { labelLimit: 460 } } },
    layer: [
      { mark: { type: 'bar', height: 13 }, encoding: { x: x('ratio'), x2: { datum: 1 }, color } },
      {
        mark: { type: 'text', align: 'left', dx: 6 },
        encoding: { x: x('labelAt'), text: { field: 'label' } },
      },
    ],
  });
  return new View(parse(spec), { renderer: 'none' }).toSVG();
}
