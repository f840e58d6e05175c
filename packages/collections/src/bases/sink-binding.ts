// `Sink` declares its members as properties, so `values.forEach(sink.add)` compiles and must work.
import { lockDown } from './lock-down.js';
import { printAsEmpty } from './printing.js';

type SinkMethod = (this: unknown, ...parameters: unknown[]) => unknown;

const SINK_METHODS = ['add', 'addAll'];

/** Binds the methods of a user's sink as hidden properties, which leaves its class as it is. */
export function bindOwnMethods(sink: object): void {
  const prototype = Object.getPrototypeOf(sink) as object;
  for (const name of SINK_METHODS) {
    const value: SinkMethod = function (...parameters) {
      // A proxy of the sink, such as Vue's, must stay the receiver.
      const receiver = Object.prototype.isPrototypeOf.call(prototype, this as object) ? this : sink;
      return (Reflect.get(prototype, name, receiver) as SinkMethod).apply(receiver, parameters);
    };
    Object.defineProperty(sink, name, { value, writable: true, configurable: true });
  }
}

/** Locks a view down. It shows no property at all, so getters of its class do the binding. */
export function lockDownSink(view: object): void {
  lockDown(view, (prototype) => {
    bindWhenRead(prototype);
    printAsEmpty(prototype);
  });
}

function bindWhenRead(prototype: object): void {
  for (const name of SINK_METHODS) {
    const method = Object.getOwnPropertyDescriptor(prototype, name)?.value as
      SinkMethod | undefined;
    if (method === undefined) continue;
    // Each read gives the same function, so that it can be removed as a listener.
    const bound = new WeakMap<object, SinkMethod>();
    Reflect.defineProperty(prototype, name, {
      get(this: object) {
        const known = bound.get(this);
        if (known !== undefined) return known;
        // Read from a prototype, as in `HandlerSink.prototype.add.call(…)`, it stays unbound.
        const made = Object.hasOwn(this, 'constructor') ? method : method.bind(this);
        bound.set(this, made);
        return made;
      },
    });
  }
}
