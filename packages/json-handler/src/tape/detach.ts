import { ByteBuffer } from '../decoding/byte-buffer.js';
import { Words } from '../lexer/core/layout.js';
import { START } from './position.js';
import { Tape } from './tape.js';

/** Lends the copy of a window, when the window itself is gone. */
export type DetachedTape = <R>(read: (tape: Tape) => R) => R;

export function detach(tape: Tape): DetachedTape {
  const own = { path: tape.path.copy(), earlierBytes: new ByteBuffer() };
  const copy = Object.assign(new Tape(tape.pool, START), tape, own);
  const bytes = tape.bytes.slice(0, tape.stop);
  const tokens = tape.words.slice(Words.Tape, tape.end + 1);
  if (tape.end > Words.Tape) copy.earlierBytes.append(tape.earlierBytes.view());
  return (read) => {
    copy.lieIn(copy.pool.borrow());
    try {
      copy.bytes.set(bytes);
      copy.words.set(tokens, Words.Tape);
      return read(copy);
    } finally {
      copy.pool.takeBack(copy.workspace);
    }
  };
}
