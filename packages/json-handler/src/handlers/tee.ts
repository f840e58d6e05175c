import { ForwardingJsonHandler } from '../events/forwarding.js';
import { checkHandler, type JsonHandler } from '../events/json-handler.js';
import { EventRelay } from '../events/calls/relay.js';

class Tee<Results> extends EventRelay<Results> {
  getResult(): Results {
    return this.targets.map((target) => target.getResult()) as Results;
  }
}

/**
 * Gives each event to several targets in turn, and has a tuple of their results. Each gets numbers
 * in the form that it wants.
 *
 * @example
 * ```ts
 * const both = new TeeJsonHandler(new ValueJsonHandler(), new TextJsonHandler());
 * parse('[ 1.0 ]', both); // => [[1], '[1.0]']
 * ```
 */
export class TeeJsonHandler<Results extends unknown[]> extends ForwardingJsonHandler<Results> {
  constructor(...targets: { [Index in keyof Results]: JsonHandler<Results[Index]> }) {
    targets.forEach((target, index) => checkHandler('TeeJsonHandler', target, `targets[${index}]`));
    super(new Tee(targets));
  }
}
