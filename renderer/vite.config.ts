import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { licences } from '../scripts/licences.ts';

export default defineConfig({
  root: fileURLToPath(new URL('.', import.meta.url)),
  base: './',
  plugins: [react(), licences(fileURLToPath(new URL('..', import.meta.url)))],
  logLevel: 'warn',
  build: {
    outDir: '../dist/renderer',
    emptyOutDir: true,
    target: 'chrome114',
    reportCompressedSize: false,
    chunkSizeWarningLimit: 5000,
    rolldownOptions: {
      checks: { moduleLevelDirective: false },
      output: {
        // opening_hours is under the LGPL: it stays a file that the user can replace.
        codeSplitting: { groups: [{ name: 'opening_hours', test: /node_modules[\\/]opening_hours/ }] },
        // pdf.js imports its decoders for scans by these names.
        assetFileNames: ({ names }) =>
          `assets/[name]${names[0]?.endsWith('_nowasm_fallback.js') ? '' : '-[hash]'}[extname]`,
      },
    },
  },
});
