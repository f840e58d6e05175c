import { Fault, Limit, Mode, Register, Token } from './layout.js';
import { type Int, setTwoWords, setWord, wordAt } from './machine.js';

export function kindAt(token: Int): Int {
  return wordAt(token) & Token.KindMask;
}

/** The token after a value, or 0 for a container that does not end in the window. */
export function after(value: Int): Int {
  return kindAt(value) < Token.BeginArray ? value + Token.Size : wordAt(value + 1);
}

/** Writes a token and returns the place of the next. */
export function writeToken(token: Int, kind: Int, start: Int, end: Int): Int {
  setTwoWords(token, kind | (start << Token.StartShift), end);
  return token + Token.Size;
}

export function appendToken(kind: Int, start: Int, end: Int): void {
  setWord(Register.TapeEnd, writeToken(wordAt(Register.TapeEnd), kind, start, end));
}

/** Hands the token at `start` to the reader of `mode`, which can go on in the next window. */
export function beginToken(mode: Int, kind: Int, start: Int): void {
  setWord(Register.Mode, mode);
  setWord(Register.Head, kind);
  setWord(Register.TokenStart, start);
  setWord(Register.Length, 0);
}

export function finishToken(head: Int, end: Int): boolean {
  appendToken(head, wordAt(Register.TokenStart), end);
  setWord(Register.Mode, Mode.Structure);
  return goOnAt(end);
}

/** Adds to the length of the token being read, and returns the sum. */
export function growToken(length: Int): Int {
  const sum = wordAt(Register.Length) + length;
  setWord(Register.Length, sum < Limit.Unlimited ? sum : Limit.Unlimited);
  return wordAt(Register.Length);
}

export function noteWide(kind: Int): void {
  setWord(Register.WideKinds, wordAt(Register.WideKinds) | (1 << kind));
}

// Every step of the lexer ends in one of these three, and returns whether another step follows.

export function goOnAt(at: Int): boolean {
  setWord(Register.Cursor, at);
  return true;
}

/** The bytes from `at` on, seven at most, will begin the next window. */
export function waitAt(at: Int): boolean {
  return failAt(at, Fault.None);
}

export function failAt(at: Int, fault: Int): boolean {
  setWord(Register.Cursor, at);
  setWord(Register.Fault, fault);
  return false;
}
