// The commands behind `npm start`, `npm run dev` and `npm run build`. They need only Node to start.

import { build, compileWasm, VITE } from './compile.mjs';
import { BUILD_TOOLS, runTask, setUp } from './setup.mjs';
import { run } from './shell.mjs';

/** @type {Record<string, (args: string[]) => unknown>} */
const tasks = {
  build() {
    setUp(BUILD_TOOLS);
    build();
  },
  start(args) {
    setUp(BUILD_TOOLS);
    build();
    run(['vite', 'preview', ...VITE, '--outDir', 'dist/site', ...args]);
  },
  dev(args) {
    setUp(BUILD_TOOLS);
    compileWasm();
    run(['vite', ...VITE, ...args]);
  },
  // The dev server runs this when C++ changes.
  wasm: compileWasm,
};

await runTask(tasks);
