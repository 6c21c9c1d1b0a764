import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

// From the outside in. A layer may import only those after it.
const LAYERS = ['cli', 'index', 'commands', 'server', 'routes', 'functions', 'steps', 'adapters', 'domain'];
const importing = (names) => `^(\\.\\.?/)+(${names.join('|')})(/|\\.js$)`;
const NO_INNGEST = { regex: '^inngest($|/)', message: 'Only functions/ and routes/ know of Inngest.' };
const NO_IO = { regex: '^node:(fs|net|http|child_process|worker_threads)', message: 'domain/ does no I/O.' };

function boundary(files, outer, ...more) {
  const regex = importing(outer);
  const message = 'Imports point inwards: see docs/architecture.md.';
  return {
    files,
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex, message }, ...more] }],
      'no-restricted-syntax': [
        'error',
        { selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002F')}/]`, message },
      ],
    },
  };
}

const OUTSIDE_RULES = { steps: [NO_INNGEST], adapters: [NO_INNGEST], domain: [NO_INNGEST, NO_IO] };

export default ts.config(
  { ignores: ['dist', '.kvartal*'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }] },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: ['tests/**', 'vitest.config.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }] },
  },
  LAYERS.slice(1).map((layer, index) =>
    boundary([`${layer}/**`, `${layer}.ts`], LAYERS.slice(0, index + 1), ...(OUTSIDE_RULES[layer] ?? [])),
  ),
  boundary(['web/**'], LAYERS.slice(0, -1)),
);
