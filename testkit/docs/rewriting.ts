import ts from 'typescript';
import type { Checkout } from './checkout.js';
import type { Example } from './examples.js';

const CLAIM = /\/\/ (=>|throws) (.+)/g;
const CLAIM_AFTER_STATEMENT = new RegExp(`^\\s*${CLAIM.source}`);

const parse = (code: string) =>
  ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);

/** Adds the imports that a doc comment leaves out. */
export function withImports(checkout: Checkout, { code, entryPoint }: Example): string {
  if (entryPoint === undefined) return `${code}\nexport {};`;
  const used = new Set(code.match(/\w+/g));
  const declared = /(?:import \{[^}]*|(?:const|let|class|function\*?|interface|type) )/;
  const names = checkout
    .exportsOf(entryPoint)
    .map(({ name }) => name)
    .filter(
      (name) => used.has(name) && !new RegExp(`^${declared.source}\\b${name}\\b`, 'm').test(code),
    );
  return `${code}\nimport { ${names.join(', ')} } from '${entryPoint}';`;
}

/** Turns each `// => value` and `// throws Name` after a statement into an assertion. */
export function withAssertions(code: string): string {
  const edits: { start: number; end: number; text: string }[] = [];
  const visit = (node: ts.Node): void => {
    const claim =
      ts.isExpressionStatement(node) && CLAIM_AFTER_STATEMENT.exec(code.slice(node.end));
    if (!claim) return ts.forEachChild(node, visit);
    const actual = node.expression.getText();
    const text =
      claim[1] === '=>'
        ? `__assert.deepStrictEqual((${actual}), (${claim[2]}\n));`
        : `await __assert.rejects(async () => { ${actual}; }, { name: '${/\w+/.exec(claim[2]!)}' });`;
    edits.push({ start: node.getStart(), end: node.end + claim[0].length, text });
  };
  visit(parse(code));
  if (edits.length !== [...code.matchAll(CLAIM)].length) {
    throw new Error('A `// =>` or `// throws` comment follows no expression statement');
  }
  const rewritten = edits.reduceRight(
    (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end),
    code,
  );
  return `import __assert from 'node:assert'; ${rewritten}`;
}

/** The JavaScript that runs an example and checks its claims. */
export function toRunnable(code: string): string {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext };
  return ts.transpileModule(withAssertions(code), { compilerOptions }).outputText;
}
