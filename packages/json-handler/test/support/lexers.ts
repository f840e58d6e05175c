import { afterAll, beforeAll, describe } from 'vitest';
import { createSimdWorkspace, fastestWorkspaces } from '../../src/lexer/fastest-workspaces.js';
import { createPlainWorkspace } from '../../src/lexer/workspace.js';

const workspaces = { SIMD: createSimdWorkspace, plain: createPlainWorkspace };

/** Runs a suite once with each lexer. */
export function describeEachLexer(title, suite) {
  describe.each(Object.keys(workspaces))(`${title}, %s lexer`, (name) => {
    beforeAll(() => fastestWorkspaces.use(workspaces[name]));
    afterAll(() => fastestWorkspaces.use(createSimdWorkspace));
    suite();
  });
}

const [simd, plain] = [createSimdWorkspace(), createPlainWorkspace()];

/** Runs an action that parses one thing at a time with the plain lexer. */
export function withPlainLexer(action) {
  fastestWorkspaces.use(() => plain);
  try {
    return action();
  } finally {
    fastestWorkspaces.use(() => simd);
  }
}
