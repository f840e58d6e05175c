import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { entryPoints, root } from './program.js';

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

function entryPointOf(file: string): string {
  const [, name = 'iterators', folder = ''] = /^packages\/(.+?)\/src\/([^/]+)/.exec(file) ?? [];
  return entryPoints.includes(`@x/${name}/${folder}`) ? `@x/${name}/${folder}` : `@x/${name}`;
}

function examplesIn(file: string): Example[] {
  const isSource = file.endsWith('.ts');
  const content = readFileSync(join(root, file), 'utf8');
  const text = isSource ? content.replace(/^ *\* ?/gm, '') : content;
  return [...text.matchAll(FENCED_BLOCK)].map((match) => ({
    place: `${file}:${text.slice(0, match.index).split('\n').length}`,
    code: match[4]!.replace(new RegExp(`^${match[1]}`, 'gm'), ''),
    language: match[2]!.startsWith('t') ? 'ts' : 'js',
    shownFile: match[3],
    entryPoint: isSource ? entryPointOf(file) : undefined,
  }));
}

/** Every TypeScript or JavaScript block in the docs and doc comments. */
export function findExamples(): Example[] {
  const includes = ['**/*.md', 'packages/*/src', 'internal'];
  const excludes = ['**/node_modules', '**/*.api.md', 'docs/reference'];
  return ts.sys
    .readDirectory(root, ['.md', '.ts'], excludes, includes)
    .flatMap((file) => examplesIn(posix.relative(root, file)));
}
