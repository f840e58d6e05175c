import type { Checkout } from './checkout.js';

export interface Example {
  /** The file and line, from the repo's root. */
  place: string;
  code: string;
  language: string;
  /** The committed file that the block shows, if it does not stand alone. */
  shownFile: string | undefined;
  /** For a doc comment: the entry point whose exports it may use without importing them. */
  entryPoint: string | undefined;
}

const FENCED_BLOCK = /^( *)```(ts|js|typescript|javascript)(?: file=(\S+))?\n([^]*?)^\1```/gm;

const ASYNC_TWIN = /\/src\/(flow\/|(?!concurrent).*\b(async|aiter)\b)/;

function entryPointOf({ entryPoints }: Checkout, file: string): string {
  if (file.startsWith('internal/order/')) return '@x/itertools';
  const [, name = 'iterators', folder = ''] = /^packages\/(.+?)\/src\/([^/]+)/.exec(file) ?? [];
  if (name === 'itertools' && ASYNC_TWIN.test(file)) return '@x/itertools/async';
  return entryPoints.includes(`@x/${name}/${folder}`) ? `@x/${name}/${folder}` : `@x/${name}`;
}

function examplesIn(checkout: Checkout, file: string): Example[] {
  const isSource = file.endsWith('.ts');
  const content = checkout.read(file);
  const text = isSource ? content.replace(/^ *\* ?/gm, '') : content;
  return [...text.matchAll(FENCED_BLOCK)].map((match) => ({
    place: `${file}:${text.slice(0, match.index).split('\n').length}`,
    code: match[4]!.replace(new RegExp(`^${match[1]}`, 'gm'), ''),
    language: match[2]!.startsWith('t') ? 'ts' : 'js',
    shownFile: match[3],
    entryPoint: isSource ? entryPointOf(checkout, file) : undefined,
  }));
}

/** Every TypeScript or JavaScript block in the docs and doc comments. */
export function findExamples(checkout: Checkout): Example[] {
  return checkout.documents.flatMap((file) => examplesIn(checkout, file));
}
