import { ESLint } from 'eslint';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { normalizePath } from 'vite';
import { expect, it } from 'vitest';
import { OLDEST_BROWSERS } from './browsers.js';

const RULE = 'browsers/supported-apis';
const FILE = normalizePath(resolve('src/ui/repaint.ts'));

/** The text alone, with the app's compiler options. The whole app would take many seconds to read. */
function programOf(text) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');
  const host = ts.createCompilerHost(options, true);
  host.readFile = (file) => (file === FILE ? text : ts.sys.readFile(file));
  return ts.createProgram([FILE], options, host);
}

const CASES = {
  'canvas.reset()': 'Safari 16.4',
  'missing?.reset()': 'Safari 16.4',
  "canvas['reset']()": 'Safari 16.4',
  'const { reset } = canvas': 'Safari 16.4',
  'form.checkVisibility()': 'Safari 16.4',
  'AbortSignal.any([])': 'Chrome 111',
  'requestIdleCallback(() => {})': 'Safari 16.4',
  'window.requestIdleCallback(() => {})': 'Safari 16.4',
  'new Intl.Segmenter()': 'Firefox 121',
  'form.reset()': undefined,
  'own.reset()': undefined,
  "canvas.font = ''": undefined,
  'new OffscreenCanvas(1, 1)': undefined,
  'AbortSignal.abort()': undefined,
  '[1].findLast(Boolean)': undefined,
};

const DECLARATIONS =
  'declare const canvas: CanvasRenderingContext2D, missing: CanvasRenderingContext2D | null, form: HTMLFormElement, own: { reset(): void };';

it("the project's lint refuses just those APIs that an oldest browser lacks", async () => {
  const lines = Object.keys(CASES);
  const text = [...lines, DECLARATIONS, 'export {}'].join(';\n');
  const parserOptions = { projectService: false, programs: [programOf(text)] };
  const eslint = new ESLint({
    ruleFilter: ({ ruleId }) => ruleId === RULE,
    overrideConfig: { languageOptions: { parserOptions } },
  });
  // The text takes the place of a file of the app, which gives it the app's rules.
  const [{ messages }] = await eslint.lintText(text, { filePath: FILE });
  const found = lines.map((code, i) => [code, messages.find(({ line }) => line === i + 1)?.message]);
  const expected = Object.entries(CASES).map(([code, browser]) => [
    code,
    browser && expect.stringContaining(browser),
  ]);
  expect(found).toEqual(expected);
});

it.each(['README.md', 'index.html'])('%s names the browsers that the build targets', (file) => {
  const { chrome, firefox, safari } = OLDEST_BROWSERS;
  expect(readFileSync(file, 'utf8').replace(/\s+/g, ' ')).toContain(
    `Chrome or Edge ${chrome}, Firefox ${firefox} or Safari ${safari}`,
  );
});
