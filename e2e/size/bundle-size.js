import { buildSync } from 'esbuild';
import { gzipSync } from 'node:zlib';

/** The bytes that these exports of a built entry point add to a bundle, minified and gzipped. */
export function bundleSize(entryPoint, exports = '*') {
  const contents = `export ${exports} from '${entryPoint}';`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['node:*'],
    // The repo's own `paths` would lead to the source.
    tsconfigRaw: {},
    write: false,
  });
  return gzipSync(outputFiles[0].contents).length;
}
