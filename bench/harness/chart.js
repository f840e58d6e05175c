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
      labelAt: Math.max(ratio, suite.target?.atLeast ?? 1, 1),
      target: suite.target?.atLeast,
    }));
  const scale = { type: 'log', base: 2, nice: true };
  const title = 'speed against the fastest peer (the black mark is the target)';
  const x = (field) => ({ field, type: 'quantitative', scale, title, axis: { format: '~g' } });
  const color = { condition: { test: 'datum.ratio < 1', value: '#d9822b' }, value: '#3b7dd8' };
  const { spec } = compile({
    width: 420,
    height: { step: 26 },
    data: { values },
    encoding: { y: { field: 'work', sort: null, title: null, axis: { labelLimit: 460 } } },
    layer: [
      { mark: { type: 'bar', height: 16 }, encoding: { x: x('ratio'), x2: { datum: 1 }, color } },
      { mark: { type: 'tick', color: 'black', thickness: 2 }, encoding: { x: x('target') } },
      {
        mark: { type: 'text', align: 'left', dx: 6 },
        encoding: { x: x('labelAt'), text: { field: 'label' } },
      },
    ],
  });
  return new View(parse(spec), { renderer: 'none' }).toSVG();
}
