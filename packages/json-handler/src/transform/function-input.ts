import { Token } from '../lexer/core/layout.js';
import type { Settings } from '../options.js';
import { TapeBuilder } from '../walk/building/tape-builder.js';
import type { ShowTokens } from '../walk/visitor.js';
import type { TapeWalker } from '../walk/walker.js';
import { MOST_REBUILT } from './rules/rules.js';

const NO_VALUES: readonly unknown[] = [];

/** Builds from the tape the values that go to the functions of rules. */
export class FunctionInput {
  readonly #walker: TapeWalker;
  readonly #builder: TapeBuilder;
  #built = NO_VALUES;
  /** The depths of the open values that functions have kept. */
  readonly #kept: number[] = [];
  /** The containers in the value that was built for the last time, by their offsets. */
  readonly #shared = new Map<number, unknown>();

  constructor(walker: TapeWalker, settings: Settings) {
    this.#walker = walker;
    this.#builder = new TapeBuilder(settings, (values) => (this.#built = values));
  }

  /** The value that is being visited. */
  take(): unknown {
    const walker = this.#walker;
    const shared = this.#shared;
    const depth = this.#kept.length;
    if (depth <= MOST_REBUILT && shared.size > 0) shared.clear();
    const known = depth > MOST_REBUILT ? shared.get(walker.position().offset) : undefined;
    return known ?? this.build((show) => walker.showValue(show), depth === MOST_REBUILT);
  }

  /** The function has said `KEEP` to that value. */
  keep(): void {
    this.#kept.push(this.#walker.depth);
  }

  /** A visited value ends. */
  leave(): void {
    const kept = this.#kept;
    if (kept.length > 0 && kept[kept.length - 1] === this.#walker.depth) kept.pop();
  }

  build(showValue: (show: ShowTokens) => void, sharesParts = false): unknown {
    const builder = this.#builder;
    const offsets: number[] = [];
    let isFirst = true;
    showValue((tape, first, end) => {
      builder.beginStretch(tape, first);
      if (isFirst) builder.want(first);
      const firstInner = isFirst ? first + Token.Size : first;
      for (let token = firstInner; sharesParts && token < end; token += Token.Size) {
        if (!tape.opens(token)) continue;
        builder.want(token);
        offsets.push(tape.positionOf(token).offset);
      }
      isFirst = false;
      builder.endStretch(end);
    });
    const built = this.#built;
    offsets.forEach((offset, index) => this.#shared.set(offset, built[index + 1]));
    this.#built = NO_VALUES;
    return built[0];
  }
}
