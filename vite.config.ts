import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  // Plotly is one chunk of 1.2 MB, loaded after the first paint.
  build: { outDir: 'dist/app', chunkSizeWarningLimit: 1300 },
  test: { include: ['src/**/*.test.ts'], testTimeout: 60_000 },
});
