import { Char } from './characters.js';
import { Documents, Fault, Mode, Register } from './layout.js';
import { byteAt, type Int, setWord, wordAt } from './machine.js';
import { failAt, goOnAt, waitAt } from './tokens.js';

export function beginComment(slash: Int): boolean {
  if (slash + 1 === wordAt(Register.End)) return waitAt(slash);
  const byte = byteAt(slash + 1);
  if (byte !== Char.Slash && byte !== Char.Star) return failAt(slash + 1, Fault.BadComment);
  setWord(Register.Mode, byte === Char.Slash ? Mode.LineComment : Mode.BlockComment);
  return goOnAt(slash + 2);
}

export function readLineComment(): boolean {
  const end = wordAt(Register.End);
  for (let at = wordAt(Register.Cursor); at < end; at++) {
    if (byteAt(at) === Char.LineFeed || byteAt(at) === Char.Return) return endComment(at);
  }
  return wordAt(Register.IsLastWindow) === 0 ? waitAt(end) : endComment(end);
}

export function readBlockComment(): boolean {
  const end = wordAt(Register.End);
  for (let at = wordAt(Register.Cursor); at < end; at++) {
    if (byteAt(at) === Char.Star) {
      if (at + 1 === end) return waitAt(at);
      if (byteAt(at + 1) === Char.Slash) return endComment(at + 2);
    } else if (byteAt(at) === Char.LineFeed && wordAt(Register.Documents) === Documents.Lines) {
      return failAt(at, Fault.BadComment);
    }
  }
  return waitAt(end);
}

function endComment(at: Int): boolean {
  setWord(Register.Mode, Mode.Structure);
  return goOnAt(at);
}
