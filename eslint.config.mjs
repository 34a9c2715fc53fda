import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const TESTS = ['**/*.test.ts', '**/*.fixture.ts'];

/** Which other source folders each may import. Tests may reach further. */
const MAY_IMPORT = {
  engine: [],
  weather: [],
  scenarios: ['engine', 'weather'],
  validation: ['engine', 'weather', 'scenarios'],
  bin: ['engine', 'weather', 'scenarios', 'validation'],
};

function importRules(folder) {
  const barred = Object.keys(MAY_IMPORT).filter(
    (other) => other !== folder && !MAY_IMPORT[folder].includes(other),
  );
  const patterns = [
    {
      regex: `^(\\.\\./)+(${[...barred, 'index\\.ts'].join('|')})(/|$)`,
      message: `${folder}/ may import only: ${MAY_IMPORT[folder].join(', ') || 'its own files'}.`,
    },
  ];
  if (folder === 'engine')
    patterns.push({ regex: '^[^.]', message: 'The engine needs no package and no Node API.' });
  return {
    files: [`${folder}/**/*.ts`],
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['dist', '**/*.wasm.ts'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: globals.node } },
  {
    files: ['**/*.ts'],
    ignores: [...TESTS, '**/*.as.ts'],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  Object.keys(MAY_IMPORT).map(importRules),
  {
    files: ['engine/**/*.ts'],
    ignores: TESTS,
    rules: { 'no-restricted-globals': ['error', 'process', 'Buffer', 'require', 'Date'] },
  },
  {
    files: ['validation/finite-volume.ts'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: '.', allowTypeImports: true, message: 'This solver shares no code with the engine.' },
          ],
        },
      ],
    },
  },
);
