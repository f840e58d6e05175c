import { Bytes } from './core/layout.js';
import { SIMD_LEXER_BASE64 } from './simd-lexer.generated.js';
import {
  createPlainWorkspace,
  type Lexer,
  memoryIn,
  type Workspace,
  WorkspacePool,
} from './workspace.js';

let simdModule: WebAssembly.Module | undefined;
let hasSimd = true;

export function createSimdWorkspace(): Workspace {
  simdModule ??= new WebAssembly.Module(bytesOfBase64(SIMD_LEXER_BASE64));
  const memory = new WebAssembly.Memory({ initial: Bytes.Total >> 16 });
  const { exports } = new WebAssembly.Instance(simdModule, { env: { memory } });
  return { ...memoryIn(memory.buffer), lexer: exports as unknown as Lexer };
}

/** `Uint8Array.from` would take longer than the compiling does. */
function bytesOfBase64(base64: string) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

function createFastestWorkspace(): Workspace {
  try {
    if (hasSimd) return createSimdWorkspace();
  } catch {
    // WebAssembly is missing or forbidden, lacks SIMD, or has no address space left.
    hasSimd = false;
  }
  return createPlainWorkspace();
}

/** For full windows. Whoever imports it brings the WebAssembly lexer into a bundle. */
export const fastestWorkspaces = /* @__PURE__ */ new WorkspacePool(createFastestWorkspace);
