import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { entryPointsIn } from '../../config/entry-points.js';

interface Export {
  name: string;
  isValue: boolean;
  hasSummary: boolean;
  hasExample: boolean;
  /** Those of a class. */
  members: string[] | undefined;
}

const libraryFiles = new Map<string, ts.SourceFile | undefined>();

/** Parses the declarations of installed libraries once, for all programs. Ours may change between two. */
function hostFor(options: ts.CompilerOptions): ts.CompilerHost {
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (path, ...rest) => {
    if (!path.includes('/node_modules/.pnpm/')) return getSourceFile(path, ...rest);
    if (!libraryFiles.has(path)) libraryFiles.set(path, getSourceFile(path, ...rest));
    return libraryFiles.get(path);
  };
  return host;
}

/** The repo's files at some commit, as the compiler sees them. */
export class Checkout {
  readonly root: string;
  readonly #sources: Map<string, string>;
  readonly #exports = new Map<string, Export[]>();
  #program: ts.Program | undefined;

  constructor(root: string) {
    this.root = root;
    this.#sources = new Map(entryPointsIn(root).map(({ name, source }) => [`@x/${name}`, source]));
  }

  get entryPoints(): string[] {
    return [...this.#sources.keys()];
  }

  read(file: string): string {
    return readFileSync(join(this.root, file), 'utf8');
  }

  /** The Markdown and TypeScript files that users read, from the root. */
  get documents(): string[] {
    const includes = ['**/*.md', 'packages/*/src', 'internal'];
    const excludes = ['**/node_modules', '**/*.api.md', 'docs/reference'];
    return ts.sys
      .readDirectory(this.root, ['.md', '.ts'], excludes, includes)
      .map((file) => posix.relative(this.root, file));
  }

  /** Compiles as a strict user's project would. By default the packages' names lead to their source. */
  compile(files: string[], overrides: object = {}): ts.Program {
    const base = JSON.parse(this.read('tsconfig.base.json')).compilerOptions;
    const user = { types: ['node'], checkJs: true, verbatimModuleSyntax: false };
    const { options } = ts.convertCompilerOptionsFromJson(
      { ...base, ...user, ...overrides },
      this.root,
    );
    return ts.createProgram(files, { ...options, pathsBasePath: this.root }, hostFor(options));
  }

  /** What an entry point exports, by name. */
  exportsOf(entryPoint: string): Export[] {
    if (!this.#exports.has(entryPoint))
      this.#exports.set(entryPoint, this.#findExports(entryPoint));
    return this.#exports.get(entryPoint)!;
  }

  #findExports(entryPoint: string): Export[] {
    this.#program ??= this.compile([...this.#sources.values()]);
    const checker = this.#program.getTypeChecker();
    const file = this.#program.getSourceFile(this.#sources.get(entryPoint)!)!;
    return checker.getExportsOfModule(checker.getSymbolAtLocation(file)!).map((alias) => {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      return {
        name: alias.name,
        isValue: (symbol.flags & ts.SymbolFlags.Value) !== 0,
        hasSummary: symbol.getDocumentationComment(checker).length > 0,
        hasExample: symbol.getJsDocTags(checker).some((tag) => tag.name === 'example'),
        members: symbol.flags & ts.SymbolFlags.Class ? membersOf(checker, symbol) : undefined,
      };
    });
  }
}

/** The members that a class's declaration shows to a subclass, inherited and static ones included. */
function membersOf(checker: ts.TypeChecker, type: ts.Symbol): string[] {
  // Owners cannot have #private members, and start theirs with a dollar sign.
  const isShown = (member: ts.Symbol) =>
    !/^[#$]/.test(member.name) &&
    !member.getJsDocTags(checker).some((tag) => tag.name === 'internal');
  const namesIn = (side: ts.Type) =>
    checker
      .getPropertiesOfType(side)
      .filter(isShown)
      .map((member) => checker.symbolToString(member));
  return [
    ...namesIn(checker.getDeclaredTypeOfSymbol(type)),
    ...namesIn(checker.getTypeOfSymbol(type)).map((name) => `static ${name}`),
  ];
}

/** The compiler's complaints about one file. */
export function problemsIn(program: ts.Program, path: string): string[] {
  const file = program.getSourceFile(path);
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    ({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'),
  );
}
