import { quoteVisibly } from '../../paths/format.js';
import { badValue, type Call, listOf } from '../calls/call.js';
import { WrongCallError } from '../failures.js';
import { type Cell, namedCells } from '../rows/query.js';
import { type Unit, UNITS } from './time.js';

export const FIGURES = ['sum', 'mean', 'min', 'p50', 'p90', 'p99', 'max'] as const;

/** What a call of `stats` asks for. */
export interface StatsPlan {
  /** Its name is the unit. */
  readonly per: (Cell & { readonly name: Unit }) | undefined;
  readonly by: readonly Cell[];
  readonly of: readonly Cell[];
  readonly columns: readonly string[];
}

export function planOf(call: Call): StatsPlan {
  const form = `UNIT=PATH, with the unit ${listOf(Object.keys(UNITS), 'or')}`;
  const [per] = namedCells(call, 'per', form);
  if (per && !Object.hasOwn(UNITS, per.name))
    throw badValue('per', form, call.text('per') as string);
  const by = namedCells(call, 'by');
  const of = namedCells(call, 'of');
  const columns = [
    ...(per ? [per, ...by] : by).map(({ name }) => name),
    'count',
    ...of.flatMap(({ name }) => FIGURES.map((figure) => `${name}.${figure}`)),
  ];
  const repeated = columns.find((name, index) => columns.indexOf(name) < index);
  if (repeated) throw new WrongCallError(`Two columns would be named ${quoteVisibly(repeated)}`);
  return { per: per as StatsPlan['per'], by, of, columns };
}
