// What `pnpm board` runs: it bundles the page from the packages' source, again at each reload.
import { context } from 'esbuild';

const page = await context({
  absWorkingDir: import.meta.dirname,
  entryPoints: ['src/page/main.tsx'],
  outdir: 'public',
  write: false,
  bundle: true,
  format: 'esm',
  target: 'es2022',
  tsconfig: 'tsconfig.json',
  sourcemap: true,
  define: { 'process.env.NODE_ENV': '"production"' },
  logLevel: 'error',
});

// Without PORT, it takes the first free one from 8000.
const wanted = process.env.PORT ? { port: Number(process.env.PORT) } : {};
const { port } = await page.serve({ servedir: 'public', host: '127.0.0.1', ...wanted });
console.log(`The board is at http://127.0.0.1:${port}/`);
