import { beforeAll, describe, expect, it } from 'vitest';
import { Project } from '../user/project.js';

describe('x-json edit --in-place from the tarball', () => {
  let user: Project;
  const EDIT = "x-json edit work/log --in-place --set '$.b=2'";
  const FILL = `rm -rf work; mkdir work; (yes '{"a": 1}' || true) | head -1000000 > old; cp old work/log`;
  const AWAIT_TEMPORARY = 'until [ $(ls -A work | wc -l) = 2 ]; do sleep 0.01; done';

  beforeAll(async () => {
    user = await Project.with('json-handler');
  });

  it('leaves no trace when the disk takes no more', async () => {
    const line = `${FILL}; (ulimit -f 100; ${EDIT} 2>&1) || true; cmp old work/log; ls -A work`;
    expect(await user.shell(line)).toBe(
      'x-json: work/log: It cannot be replaced: file too large\nlog',
    );
  });

  it.each([
    ['INT', 130],
    ['TERM', 143],
  ])('leaves no trace after SIG%s', async (signal, status) => {
    const stop = `set -m; ${EDIT} & ${AWAIT_TEMPORARY}; set +m; kill -${signal} $!; wait $! || echo $?`;
    expect(await user.shell(`${FILL}; ${stop}; cmp old work/log; ls -A work`)).toBe(
      `${status}\nlog`,
    );
  });

  it('loses nothing that is appended meanwhile', async () => {
    const append = `${EDIT} 2>&1 & ${AWAIT_TEMPORARY}; echo {} >> work/log; wait $! || true`;
    expect(await user.shell(`${FILL}; ${append}; tail -1 work/log; ls -A work`)).toBe(
      'x-json: work/log: It changed while it was edited\n{}\nlog',
    );
  });
});
