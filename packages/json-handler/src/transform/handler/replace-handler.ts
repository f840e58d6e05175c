import { ForwardingJsonHandler } from '../../events/forwarding.js';
import { checkHandler, type JsonHandler } from '../../events/json-handler.js';
import { withLookahead } from '../../events/routing/lookahead.js';
import { RuleRouter } from './rule-router.js';
import { RuleSet } from '../rules/rule-set.js';
import type { ReplaceRules } from '../rules/rules.js';

/**
 * Passes events on to a target, with the values at some paths replaced, renamed or left out. Only the values
 * that go to a function are built, one at a time. No rule applies inside a value that one has replaced.
 *
 * @throws JsonPathError if a path is malformed or cannot stream; InvalidJsonValueError if a rule
 * returns what JSON cannot hold.
 * @example
 * ```ts
 * const rules = { '$[*]': (price: number) => (price > 0 ? price * 2 : REMOVE) };
 * parse('[1, 0, 3]', new ReplaceJsonHandler(new ValueJsonHandler(), rules)); // => [2, 6]
 * ```
 */
export class ReplaceJsonHandler<R> extends ForwardingJsonHandler<R> {
  constructor(target: JsonHandler<R>, rules: ReplaceRules) {
    checkHandler('ReplaceJsonHandler', target, 'target');
    super(
      withLookahead(new RuleRouter(new RuleSet('ReplaceJsonHandler', rules), target), {
        dropsAtError: true,
      }),
    );
  }
}
