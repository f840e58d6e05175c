import { afterAll, beforeAll, describe } from 'vitest';
import {
  createPlainWorkspace,
  createSimdWorkspace,
  useWorkspaces,
} from '../../src/lexer/workspace.js';

const workspaces = { SIMD: createSimdWorkspace, plain: createPlainWorkspace };

/** Runs a suite once with each lexer. */
export function describeEachLexer(title, suite) {
  describe.each(Object.keys(workspaces))(`${title}, %s lexer`, (name) => {
    beforeAll(() => useWorkspaces(workspaces[name]));
    afterAll(() => useWorkspaces(createSimdWorkspace));
    suite();
  });
}

const [simd, plain] = [createSimdWorkspace(), createPlainWorkspace()];

/** Runs an action that parses one thing at a time with the plain lexer. */
export function withPlainLexer(action) {
  useWorkspaces(() => plain);
  try {
    return action();
  } finally {
    useWorkspaces(() => simd);
  }
}
