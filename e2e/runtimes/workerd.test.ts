import { buildSync } from 'esbuild';
import { expect, it, onTestFinished } from 'vitest';
import { requireTool } from '../tools/index.js';
import { PACKAGES, PORTABLE_ENTRIES, Project } from '../user/project.js';

const WORKER = `
import { select } from '@x/json-handler';
import { checkAll } from './all.js';

export default {
  async fetch(request) {
    const ids = [];
    for await (const id of select(request, '$[*].id')) ids.push(id);
    return Response.json({ ids, passed: await checkAll() });
  },
};`;

it("every portable entry point works in workerd, and select reads a request's body", async () => {
  const project = await Project.with(...PACKAGES);
  const { outputFiles } = buildSync({
    stdin: { contents: WORKER, resolveDir: project.folder },
    bundle: true,
    format: 'esm',
    write: false,
  });
  const { Miniflare } = requireTool('miniflare');
  const server = new Miniflare({
    script: outputFiles[0].text,
    modules: true,
    compatibilityDate: '2026-01-01',
    host: '127.0.0.1',
    // Otherwise it downloads a sample of request metadata.
    cf: false,
  });
  onTestFinished(() => server.dispose());

  const response = await fetch(await server.ready, { method: 'POST', body: '[{"id":1},{"id":2}]' });
  expect(await response.text()).toBe(JSON.stringify({ ids: [1, 2], passed: PORTABLE_ENTRIES }));
});
