import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { devServer } from './devServer.mjs';
import { packaging } from './packaging.mjs';
import { packedWasm } from './packedWasm.mjs';

export default defineConfig(({ mode }) => ({
  root: fileURLToPath(new URL('..', import.meta.url)),
  logLevel: 'info',
  plugins: [packedWasm, devServer, packaging(mode === 'app')],
  build: {
    target: ['chrome111', 'edge111', 'firefox125', 'safari16.4', 'ios16.4', 'node20.19'],
    reportCompressedSize: false,
    rolldownOptions: { checks: { bundlerTimings: false } },
    ...(mode === 'app'
      ? {
          outDir: 'dist',
          // The package is built separately, into a folder inside this one.
          emptyOutDir: false,
          lib: {
            entry: 'web/entries/main.ts',
            formats: ['iife'],
            name: 'FewOnes',
            fileName: () => 'few-ones.js',
          },
        }
      : {
          outDir: 'dist/package',
          minify: false,
          lib: { entry: 'web/entries/package.ts', formats: ['es'], fileName: 'index' },
        }),
  },
}));
