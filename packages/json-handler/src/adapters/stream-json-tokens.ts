import { mustBe, show } from '#internal/arguments';
import type { HandlerCall } from '../events/calls/handler-call.js';

/** A token of stream-json. */
export interface StreamJsonToken {
  /** Its kind, such as `startObject`. */
  readonly name: string;
  /** What it carries, if anything. */
  readonly value?: unknown;
}

type TextType = 'name' | 'string' | 'number';

const PLAIN_EVENTS = /* @__PURE__ */ new Map<string, HandlerCall>([
  ['startObject', { type: 'objectBegin' }],
  ['endObject', { type: 'objectEnd' }],
  ['startArray', { type: 'arrayBegin' }],
  ['endArray', { type: 'arrayEnd' }],
  ['nullValue', { type: 'null' }],
  ['trueValue', { type: 'boolean', value: true }],
  ['falseValue', { type: 'boolean', value: false }],
]);
const STREAMED = /* @__PURE__ */ new Map<string, TextType>([
  ['endKey', 'name'],
  ['endString', 'string'],
  ['endNumber', 'number'],
]);
const PACKED = /* @__PURE__ */ new Map<string, TextType>([
  ['keyValue', 'name'],
  ['stringValue', 'string'],
  ['numberValue', 'number'],
]);
/** These tell nothing that a handler needs. Its parser of JSONC makes all but the first three. */
const IDLE = [
  'startKey',
  'startString',
  'startNumber',
  'whitespace',
  'comma',
  'startComment',
  'commentChunk',
  'endComment',
  'commentValue',
];

/** Makes one event of a name, string or number, whether it comes streamed, packed or both. */
export class TokenJoiner {
  readonly #onEvent: (event: HandlerCall) => void;
  #pieces = '';
  #isAfterStreamedName = false;
  /** The type of the last value, if that was streamed and has not come packed yet. */
  #streamedValue: TextType | undefined = undefined;
  #lastName: string | undefined = undefined;
  /** The filters of version 1 repeat a name between its streamed value and the packed one. */
  #heldName: HandlerCall | undefined = undefined;

  constructor(onEvent: (event: HandlerCall) => void) {
    this.#onEvent = onEvent;
  }

  add(token: unknown): void {
    const { name, value } = Object(token) as Partial<StreamJsonToken>;
    if (typeof name !== 'string') throw refusal(token);
    const isAfterStreamedName = this.#isAfterStreamedName;
    this.#isAfterStreamedName = name === 'endKey';
    const [plain, streamed, packed] = [
      PLAIN_EVENTS.get(name),
      STREAMED.get(name),
      PACKED.get(name),
    ];
    if (plain) this.#send(plain);
    else if (streamed) {
      this.#send({ type: streamed, value: this.#pieces });
      this.#pieces = '';
      if (streamed !== 'name') this.#streamedValue = streamed;
    } else if (packed === undefined) {
      if (name === 'stringChunk' || name === 'numberChunk') this.#pieces += textOf(name, value);
      else if (!IDLE.includes(name)) throw refusal(token, `one named ${show(name)}`);
    } else if (packed === this.#streamedValue) this.#streamedValue = this.#heldName = undefined;
    else if (packed !== 'name' || !isAfterStreamedName) {
      this.#send({ type: packed, value: textOf(name, value) });
    }
  }

  #send(event: HandlerCall): void {
    const heldName = this.#heldName;
    const isRepeated = event.type === 'name' && event.value === this.#lastName;
    if (isRepeated && this.#streamedValue && !heldName) this.#heldName = event;
    else {
      if (event.type === 'name') this.#lastName = event.value;
      this.#streamedValue = this.#heldName = undefined;
      if (heldName) this.#onEvent(heldName);
      this.#onEvent(event);
    }
  }
}

function textOf(name: string, value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'bigint') return String(value);
  throw new TypeError(mustBe('fromStreamJson', `the value of ${name}`, 'a string', value));
}

function refusal(token: unknown, shown = show(token)): TypeError {
  return new TypeError(
    `fromStreamJson: each token must be { name, value } as stream-json's parser makes it, got ${shown}. Values that are built already go to describeValue`,
  );
}
