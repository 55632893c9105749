import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { readdirSync } from 'node:fs';
import ts from 'typescript-eslint';
import { OLDEST_BROWSERS } from './scripts/browsers.js';
import { supportedApis } from './scripts/supported-apis.js';

/**
 * From the top down. A layer may import only from those after it. The catalogue lists the studies, so it alone
 * reaches up, to all of a study but its view.
 */
const LAYERS = [
  'cli',
  'app',
  'studies',
  'ui',
  'state',
  'lessons',
  'catalogue',
  'model',
  'records',
  'scenario',
  'engine',
  'math',
];
const STUDIES = readdirSync(new URL('src/studies', import.meta.url)).filter((name) => !name.includes('.'));

const VIEWS = STUDIES.map((study) => `src/studies/${study}/view`);

const SOURCE = { files: ['{src,workers}/**/*.{ts,tsx}'], ignores: ['**/*.test.ts', '**/fixtures/**'] };
const PAGE_FOLDERS = ['src/app', 'src/ui', 'src/state', ...VIEWS];
const PAGE = PAGE_FOLDERS.map((folder) => `${folder}/**/*.{ts,tsx}`);

const ZONES = [
  ...LAYERS.flatMap((layer, i) =>
    LAYERS.slice(0, i).map((above) => ({
      target: `src/${layer}`,
      from: above === 'studies' && layer === 'catalogue' ? VIEWS : `src/${above}`,
      message: 'Imports run down only.',
    })),
  ),
  ...STUDIES.map((study) => ({
    target: `src/studies/${study}`,
    from: STUDIES.filter((other) => other !== study).map((other) => `src/studies/${other}`),
    message: 'A study does not import from another. Move what they share to `model` or `ui`.',
  })),
];

/** The modules outside the page that bring Zod with them. No other there may import one. */
const WITH_ZOD = [
  'schema',
  '*-schema',
  'fields',
  'checked',
  'method-colors',
  'study',
  'studies',
  'view',
  'screen',
  'restore',
  'migrate-view',
  'link-parameters',
  'example',
  'examples',
];

const NO_ZOD = {
  regex: `^zod|/(${WITH_ZOD.join('|').replace('*', '[^/]+')})$`,
  allowTypeImports: true,
  message: 'A worker must not load Zod: take only types from this module.',
};

const NO_PAGE = {
  regex: '^(react|zustand)|(^|/)(app|ui|state|view)/',
  message: 'Only the page may use React, the store or a view.',
};

const THROUGH_A_WORKER = {
  regex: '(^|/)(analysis|script|model)/|/(analyse|service|export-service|result-csv|result-table)$',
  allowTypeImports: true,
  message: 'The page reaches an analysis through a worker.',
};

/** A later call takes the place of an earlier one. */
function restrict(files, ...patterns) {
  return {
    files,
    ignores: SOURCE.ignores,
    rules: {
      '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': patterns.includes(NO_PAGE) ? ['error', 'window', 'document'] : 'off',
    },
  };
}

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.{ts,tsx}'], extends: [ts.configs.recommended] },
  {
    ...SOURCE,
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.tsx', '.js'] })],
    },
    rules: {
      'import-x/no-restricted-paths': ['error', { zones: ZONES }],
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  {
    files: ['{src,workers}/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts', '**/fixtures/**', 'src/cli/**'],
    plugins: { browsers: { rules: { 'supported-apis': supportedApis } } },
    rules: { 'browsers/supported-apis': ['error', OLDEST_BROWSERS] },
  },
  { files: PAGE, extends: [reactHooks.configs.flat.recommended] },
  {
    files: PAGE,
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ImportExpression:not(CallExpression[callee.name=/^(onDemand|loadPart)$/] *)',
          message:
            'A file can fail to load. Wrap the import in `onDemand` or `loadPart`, which tell the user.',
        },
      ],
    },
  },
  restrict(SOURCE.files, NO_PAGE, NO_ZOD),
  restrict(
    [
      'src/{cli,catalogue/course}/*.ts',
      'src/records/{series,options-schema}.ts',
      `src/{scenario,catalogue,studies}/**/{${WITH_ZOD}}.ts`,
    ],
    NO_PAGE,
  ),
  restrict(['src/lessons/**/*.ts', 'src/studies/**/*lessons.ts'], NO_PAGE, THROUGH_A_WORKER),
  restrict(PAGE, THROUGH_A_WORKER),
);
