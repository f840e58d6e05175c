import * as core from './core/index.js';
import { Bytes, Limit, Words } from './core/layout.js';
import { type Memory, useMemory } from './core/machine.js';

export type Lexer = Pick<
  typeof core,
  'copyBytes' | 'countBytes' | 'scan' | 'skipAscii' | 'skipUtf8'
>;

/** A lexer and its memory. A parser borrows one for each window, so idle parsers cost little. */
export interface Workspace extends Memory {
  readonly lexer: Lexer;
}

export function memoryIn(buffer: ArrayBuffer): Memory {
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
    copyBytes: inMemory(core.copyBytes),
    countBytes: inMemory(core.countBytes),
    // These two run for each chunk, and V8 does not inline a call that all of them share.
    scan() {
      useMemory(memory);
      core.scan();
    },
    skipAscii(at: number, end: number) {
      useMemory(memory);
      return core.skipAscii(at, end);
    },
    skipUtf8: inMemory(core.skipUtf8),
  };
  return { ...memory, lexer };
}

/** More than one is in use only while a handler itself parses. */
const MOST_IDLE = 4;

/** Keeps a workspace between two uses, for as long as nobody else wants one. */
export interface Tenant {
  /** Ends its tenancy, and gives the workspace back. */
  close(): void;
}

/** Lends workspaces of one kind. */
export class WorkspacePool {
  #create: () => Workspace;
  #idle: Workspace[] = [];
  #tenant: Tenant | undefined;

  constructor(create: () => Workspace) {
    this.#create = create;
  }

  borrow(): Workspace {
    this.#tenant?.close();
    return this.#idle.pop() ?? this.#create();
  }

  beginTenancy(tenant: Tenant): void {
    this.#tenant?.close();
    this.#tenant = tenant;
  }

  endTenancy(): void {
    this.#tenant = undefined;
  }

  takeBack(workspace: Workspace): void {
    if (this.#idle.length < MOST_IDLE) this.#idle.push(workspace);
  }

  /** Lets the tests choose the lexer. */
  use(create: () => Workspace): void {
    this.#idle = [];
    this.#create = create;
  }
}

/** For chunks that are too short to gain from WebAssembly. */
export const plainWorkspaces = /* @__PURE__ */ new WorkspacePool(createPlainWorkspace);
