import { JsonError } from '../../errors/errors.js';
import { parseValue } from '../../parse/parse.js';
import { quoteVisibly } from '../../paths/format.js';
import { REMOVE, rename, type ReplaceRules, setTo } from '../../transform/index.js';
import { badValue, type Call } from '../calls/call.js';
import { WrongCallError } from '../failures.js';
import { parsedPath } from '../rows/query.js';
import { TypedValue } from './typed-value.js';

/** The rules of `--remove`, `--set` and `--rename`, in the order given. */
export function rulesFrom(call: Call): ReplaceRules {
  const rules = new Map<string, ReplaceRules[string]>();
  const add = (path: string, rule: ReplaceRules[string]) => {
    if (rules.has(path)) throw new WrongCallError(`${quoteVisibly(path)} has two rules`);
    rules.set(parsedPath(path).text, rule);
  };
  for (const { name: flag, value: text } of call.flags) {
    if (flag === 'remove' && text === '$') throw badValue(flag, 'a path inside a document', text);
    if (flag === 'remove') add(text, REMOVE);
    if (flag !== 'set' && flag !== 'rename') continue;
    const sign = endOfPath(text);
    const form = flag === 'set' ? 'PATH=JSON, as in $.port=80' : 'PATH=NAME, as in $.usr=user';
    if (sign === undefined || sign === text.length - 1) throw badValue(flag, form, text);
    const argument = text.slice(sign + 1);
    add(text.slice(0, sign), flag === 'set' ? setTo(valueFrom(argument, call)) : rename(argument));
  }
  return Object.fromEntries(rules);
}

/** A path has `=` only inside its brackets, and those may stand in its strings too. */
function endOfPath(text: string): number | undefined {
  let depth = 0;
  for (const { 0: piece, index } of text.matchAll(/'(?:\\.|[^\\'])*'|"(?:\\.|[^\\"])*"|[[\]=]/g)) {
    if (piece === '=' && depth === 0) return index;
    depth += piece === '[' ? 1 : piece === ']' ? -1 : 0;
  }
  return undefined;
}

function valueFrom(text: string, call: Call): TypedValue {
  try {
    parseValue(text, { numbers: String, allowNonFinite: call.has('allow-non-finite') });
    return new TypedValue(text);
  } catch (error) {
    if (!(error instanceof JsonError)) throw error;
    const problem = `The value of --set must be JSON, got ${quoteVisibly(text)}`;
    throw new WrongCallError(`${problem}. A string needs quotes, as in --set '$.name="Ada"'`);
  }
}
