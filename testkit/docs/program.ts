import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { entryPointsOf, packageNames } from '../../config/entry-points.js';

export const root = fileURLToPath(new URL('../../', import.meta.url));

const base = JSON.parse(readFileSync(join(root, 'tsconfig.base.json'), 'utf8')).compilerOptions;

/** Compiles as a strict user's project would, with the packages' names leading to their source. */
export function compile(files: string[]): ts.Program {
  const settings = { ...base, types: ['node'], checkJs: true, verbatimModuleSyntax: false };
  const { options } = ts.convertCompilerOptionsFromJson(settings, root);
  return ts.createProgram(files, { ...options, pathsBasePath: root });
}

const sources = new Map(
  entryPointsOf(...packageNames).map(({ name, source }) => [`@x/${name}`, source]),
);
const program = compile([...sources.values()]);

export const entryPoints = [...sources.keys()];

/** What an entry point exports, by name. */
export function exportsOf(entryPoint: string) {
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(sources.get(entryPoint)!);
  const module = file && checker.getSymbolAtLocation(file);
  return (module ? checker.getExportsOfModule(module) : []).map((alias) => {
    const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
    return {
      name: alias.name,
      isValue: (symbol.flags & ts.SymbolFlags.Value) !== 0,
      hasSummary: symbol.getDocumentationComment(checker).length > 0,
      hasExample: symbol.getJsDocTags(checker).some((tag) => tag.name === 'example'),
    };
  });
}
