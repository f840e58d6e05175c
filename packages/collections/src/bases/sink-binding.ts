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
      const isSink =
        this === sink || Object.prototype.isPrototypeOf.call(prototype, this as object);
      const receiver = isSink ? this : sink;
      return (Reflect.get(prototype, name, receiver) as SinkMethod).apply(receiver, parameters);
    };
    Object.defineProperty(sink, name, { value, writable: true, configurable: true });
  }
}

/** Its constructor returns what it is given, so a subclass puts its private fields on that. */
const Given = function (object: object) {
  return object;
} as unknown as new (object: object) => object;

/** A view's bound methods, in a private field of the view. A `WeakMap` takes several times as long. */
class BoundMethods extends Given {
  readonly #slots: (SinkMethod | undefined)[] = [];

  static of(view: object): (SinkMethod | undefined)[] | undefined {
    return #slots in view ? view.#slots : undefined;
  }
}

// Each method of each class has its own slot, because `super.add` must not find the subclass's.
let slotCount = 0;

/** Locks a view down. It shows no property at all, so getters of its class do the binding. */
export function lockDownSink(view: object): void {
  // The result is the view. Were it unused, a bundler would drop the call.
  lockDown(new BoundMethods(view), adaptViewClass);
}

function adaptViewClass(prototype: object): void {
  for (const name of SINK_METHODS) bindWhenRead(prototype, name);
  printAsEmpty(prototype);
}

function bindWhenRead(prototype: object, name: string): void {
  const method = Object.getOwnPropertyDescriptor(prototype, name)?.value as SinkMethod | undefined;
  if (method === undefined) return;
  const slot = slotCount++;
  Reflect.defineProperty(prototype, name, {
    get(this: object) {
      const slots = BoundMethods.of(this);
      // Read from a prototype, as in `HandlerSink.prototype.add.call(…)`, it stays unbound.
      if (slots === undefined) return method;
      // Each read gives the same function, so that it can be removed as a listener.
      return (slots[slot] ??= method.bind(this));
    },
  });
}
