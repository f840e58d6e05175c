import { copyRow, copyScalar, copyTokens } from './core/tools/copy.js';
import { pickFields } from './core/tools/fields.js';
import { useMemory } from './core/machine.js';
import { convertToUtf16 } from './core/tools/utf16.js';
import { prepareListed, prepareRange } from './core/tools/values.js';
import type { Workspace } from './workspace.js';

const PLAIN_TOOLS = {
  convertToUtf16,
  copyRow,
  copyScalar,
  copyTokens,
  pickFields,
  prepareListed,
  prepareRange,
};

/** What works on finished tokens. The plain lexer lacks these, so that a bundle that only parses does. */
export type TapeTools = typeof PLAIN_TOOLS;

/** The tools for a workspace. Ask for them before each use. */
export function toolsOf(workspace: Workspace): TapeTools {
  const lexer: Workspace['lexer'] & Partial<TapeTools> = workspace.lexer;
  if (lexer.copyRow) return lexer as TapeTools;
  useMemory(workspace);
  return PLAIN_TOOLS;
}
