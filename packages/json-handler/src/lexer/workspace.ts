import * as core from './core/index.js';
import { Bytes, Limit, Words } from './core/layout.js';
import { type Memory, useMemory } from './core/machine.js';
import { SIMD_LEXER_BASE64 } from './simd-lexer.generated.js';

export type Lexer = typeof core;

/** A lexer and its memory. A parser borrows one for each window, so idle parsers cost little. */
export interface Workspace extends Memory {
  readonly lexer: Lexer;
}

function memoryIn(buffer: ArrayBuffer): Memory {
  const doubles = new Float64Array(buffer);
  for (let exponent = 0, power = 1; exponent <= Limit.ExactPower; exponent++, power *= 10) {
    doubles[Words.PowersOfTen / 2 + exponent] = power;
  }
  const bytes = new Uint8Array(buffer);
  return { bytes, words: new Int32Array(buffer), doubles, view: new DataView(buffer) };
}

export function createPlainWorkspace(): Workspace {
  const memory = memoryIn(new ArrayBuffer(Bytes.Total));
  const inMemory =
    <A extends unknown[], R>(run: (...parameters: A) => R) =>
    (...parameters: A) => {
      useMemory(memory);
      return run(...parameters);
    };
  const lexer = {
    convertToUtf16: inMemory(core.convertToUtf16),
    copyBytes: inMemory(core.copyBytes),
    countBytes: inMemory(core.countBytes),
    prepareListed: inMemory(core.prepareListed),
    prepareRange: inMemory(core.prepareRange),
    scan: inMemory(core.scan),
    skipAscii: inMemory(core.skipAscii),
    skipUtf8: inMemory(core.skipUtf8),
  };
  return { ...memory, lexer };
}

let simdModule: WebAssembly.Module | undefined;

export function createSimdWorkspace(): Workspace {
  simdModule ??= new WebAssembly.Module(
    Uint8Array.from(atob(SIMD_LEXER_BASE64), (character) => character.charCodeAt(0)),
  );
  const memory = new WebAssembly.Memory({ initial: Bytes.Total >> 16 });
  const { exports } = new WebAssembly.Instance(simdModule, { env: { memory } });
  return { ...memoryIn(memory.buffer), lexer: exports as unknown as Lexer };
}

function createBestWorkspace(): Workspace {
  try {
    return createSimdWorkspace();
  } catch {
    // WebAssembly is missing or forbidden, lacks SIMD, or has no address space left.
    create = createPlainWorkspace;
    return create();
  }
}

/** More than one is in use only while a handler itself parses. */
const MOST_IDLE = 4;
const idle: Workspace[] = [];
let create = createBestWorkspace;

export function borrowWorkspace(): Workspace {
  return idle.pop() ?? create();
}

export function returnWorkspace(workspace: Workspace): void {
  if (idle.length < MOST_IDLE) idle.push(workspace);
}

/** Lets the tests choose the lexer. */
export function useWorkspaces(factory: () => Workspace): void {
  idle.length = 0;
  create = factory;
}
