import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** From the top down. A layer may import only from those after it. */
const LAYERS = ['cli', 'ui', 'state', 'lessons', 'analyses', 'examples', 'records', 'scenario', 'engine'];
const EXTENSIONS = ['.ts', '.tsx', '.js'];

function layerRules(layer, depth) {
  const inPage = layer === 'ui' || layer === 'state';
  const above = layer === 'cli' ? ['ui', 'state'] : LAYERS.slice(0, depth);
  const patterns = [{ regex: `^(\\.\\./)+(${above.join('|')})/`, message: 'Imports run down only.' }];
  if (inPage || layer === 'lessons') {
    patterns.push({
      regex: '^(\\.\\./)+analyses/',
      allowTypeImports: true,
      message: 'The page reaches an analysis through a worker.',
    });
  }
  if (!inPage) {
    patterns.push({ regex: '^(react|zustand)', message: 'Only the page may use React or the store.' });
  }
  return {
    files: [`src/${layer}/**`],
    ignores: ['**/*.test.ts', '**/*.css', '**/fixtures/**'],
    rules: {
      '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': inPage ? 'off' : ['error', 'window', 'document'],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.{ts,tsx}'], extends: [ts.configs.recommended] },
  {
    files: ['{src,workers}/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts', '**/fixtures/**'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': EXTENSIONS,
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [createNodeResolver({ extensions: EXTENSIONS })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  { files: ['src/{ui,state}/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  LAYERS.map(layerRules),
);
