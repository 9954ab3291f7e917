import { fileURLToPath } from 'node:url';
import { deflatedWasm } from '../web/packaging.mjs';

export default {
  root: fileURLToPath(new URL('..', import.meta.url)),
  plugins: [deflatedWasm(false)],
  test: { include: ['tests/{api,web}/**/*.test.js'], testTimeout: 120_000 },
};
