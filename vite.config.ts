import react from '@vitejs/plugin-react';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import { BUILD_TARGET } from './scripts/browsers.js';
import { sharedWorker } from './scripts/shared-worker.js';

/** Plotly and KaTeX write inline styles, and a picture is exported by way of data and blob URLs. */
const POLICY = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** For the build only: live reload needs an inline script. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset.*>/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`,
    ),
};

/** KaTeX lists each font in three formats. Every browser that runs the app takes the first. */
const woff2Only: Plugin = {
  name: 'woff2-only',
  enforce: 'pre',
  transform: {
    filter: { id: /katex.*\.css$/ },
    handler: (css) => css.replace(/,url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, ''),
  },
};

/** A SCORM package copies the app by this list. */
const fileList: Plugin = {
  name: 'file-list',
  enforce: 'post',
  generateBundle(_, bundle) {
    const source = JSON.stringify([...new Set(['index.html', 'icon.svg', ...Object.keys(bundle)])]);
    this.emitFile({ type: 'asset', fileName: 'app-files.json', source });
  },
};

const offline = VitePWA({
  strategies: 'injectManifest',
  srcDir: 'workers/offline',
  filename: 'offline.ts',
  injectRegister: false,
  manifest: false,
  injectManifest: {
    globPatterns: ['**/*.{html,js,css,svg,png,webp,woff2}', 'app-files.json'],
    // A course changes between releases. The page keeps copies of the files that it uses.
    globIgnores: ['course/**'],
    rollupFormat: 'iife',
    target: BUILD_TARGET,
    // Its build does not inherit the log level.
    buildPlugins: { vite: [{ name: 'quiet', config: () => ({ logLevel: 'warn' }) }] },
  },
});

const PAGE_TESTS = ['src/{app,state,ui}/**/*.test.ts', 'src/studies/*/view/**/*.test.ts'];

export default defineConfig({
  base: './',
  plugins: [react(), contentSecurityPolicy, woff2Only, sharedWorker(), fileList, offline],
  resolve: {
    // Its entry point is CommonJS, from which nothing unused can be dropped.
    alias: { 'ml-matrix': fileURLToPath(new URL('node_modules/ml-matrix/src/index.js', import.meta.url)) },
  },
  worker: {
    format: 'es',
    rolldownOptions: {
      output: {
        comments: { legal: true, annotation: false, jsdoc: false },
        codeSplitting: {
          groups: [
            // No chunk may import a worker's entry, because Safari would run it a second time.
            { name: 'service', tags: ['$initial'], test: /src\/|node_modules/ },
            // One file compresses better than twenty, and arrives sooner.
            { name: 'core', minShareCount: 4 },
          ],
        },
      },
    },
  },
  build: {
    outDir: 'dist/app',
    target: BUILD_TARGET,
    // Safari remembers a preload that has failed even after a reload, so the file would never arrive.
    modulePreload: false,
    // The policy allows no font in a data URL.
    assetsInlineLimit: 0,
    // Plotly is one chunk of 1.2 MB, loaded after the first paint.
    chunkSizeWarningLimit: 1300,
  },
  test: {
    // The numerics keep no state, so their files can share what they import. The page's have stores.
    projects: [
      {
        extends: true,
        test: {
          name: 'numerics',
          include: ['{src,scripts}/**/*.test.ts'],
          exclude: PAGE_TESTS,
          isolate: false,
        },
      },
      { extends: true, test: { name: 'page', include: PAGE_TESTS } },
    ],
    testTimeout: 60_000,
    maxWorkers: Math.max(2, availableParallelism() - 1),
  },
});
