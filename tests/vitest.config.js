import { fileURLToPath } from 'node:url';
import { packedWasm } from '../web/packedWasm.mjs';

export default {
  root: fileURLToPath(new URL('..', import.meta.url)),
  plugins: [packedWasm],
  // The tests read the package from its source. Those in tests/web/entries check the built files.
  resolve: {
    alias: { 'few-ones': fileURLToPath(new URL('../web/entries/package.ts', import.meta.url)) },
  },
  test: { include: ['tests/{api,web}/**/*.test.js'], testTimeout: 120_000, maxWorkers: '100%' },
};
