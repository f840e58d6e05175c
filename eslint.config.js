import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const published = ['packages/*/src/**/*.ts', 'internal/!(test)/**/*.ts'];

export default defineConfig(
  globalIgnores([
    '**/dist',
    '**/.generated',
    '**/*.generated.ts',
    '**/.conda',
    '.test-data',
    'artifacts',
    'docs/reference',
  ]),
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: [...published, 'examples/*/src/**/*.{ts,tsx}'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: {
      parserOptions: {
        project: ['config/tsconfig.portable.json', 'config/tsconfig.node.json'],
        tsconfigRootDir: import.meta.dirname,
      },
    },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      // `undefined` is an ordinary value here, so an index read in bounds is asserted with `as T`.
      '@typescript-eslint/non-nullable-type-assertion-style': 'off',
    },
  },
  {
    // The lexer's constants are `const enum`s, which the build inlines, and its memory holds numbers.
    files: ['packages/json-handler/src/**/*.ts'],
    rules: {
      '@typescript-eslint/no-unsafe-enum-assignment': 'off',
      '@typescript-eslint/no-unsafe-enum-comparison': 'off',
    },
  },
  {
    // A handler returns what its target's method does, so that a driver can await a promise.
    files: ['packages/json-handler/src/**/*.ts'],
    rules: {
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
    },
  },
  {
    files: published,
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ group: ['node:*'], message: 'The packages also run outside Node.' }] },
      ],
      'no-restricted-syntax': [
        'error',
        { selector: 'StaticBlock', message: "React Native's Babel preset refuses static blocks." },
      ],
    },
  },
  { files: ['packages/*/src/{cli,node}/**'], rules: { 'no-restricted-imports': 'off' } },
  {
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
);
