// Compiles src/lexer/core to WebAssembly, with the SIMD machine in place of the plain one.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const root = fileURLToPath(new URL('..', import.meta.url));
const FILES_WITH_TWINS = ['machine', 'types'];

/** Bridges the few places where the two languages are spelled differently. */
function toAssemblyScript(source) {
  return (
    source
      .replaceAll(/^import [^;]+;/gm, (statement) => statement.replaceAll(/\btype |\.js\b/g, ''))
      .replaceAll(/(?<=^export \{[^;]+)\.js\b/gm, '')
      // A call in the inner loop would push its state out of the processor's registers.
      .replaceAll(/^(export )?function (?!followGrammar|read)/gm, '@inline $&')
  );
}

function readFile(name) {
  const path = resolve(root, name);
  const twin = FILES_WITH_TWINS.find((file) => path === join(root, `src/lexer/core/${file}.ts`));
  if (twin) return `export * from '../../../assembly/${twin}';`;
  return existsSync(path) ? toAssemblyScript(readFileSync(path, 'utf8')) : null;
}

let binary;
const { error, stderr } = await asc.main(
  [
    'src/lexer/core/index.ts',
    ...['--outFile', 'lexer.wasm', '--enable', 'simd', '--runtime', 'stub'],
    ...['--optimizeLevel', '3', '--noAssert', '--importMemory', '--noExportMemory'],
  ],
  { readFile, writeFile: (_name, contents) => void (binary = contents), listFiles: () => [] },
);
if (error) throw new Error(`The lexer does not compile:\n${stderr.toString()}`, { cause: error });

writeFileSync(
  join(root, 'src/lexer/simd-lexer.generated.ts'),
  `// Written by scripts/compile-lexer.js.
export const SIMD_LEXER_BASE64: string = '${Buffer.from(binary).toString('base64')}';
`,
);
