// The commands behind the npm scripts. They start with nothing but Node.

import { build, compileBaseline, compileWasm, VITE } from './compile.mjs';
import { format, lint } from './lint.mjs';
import {
  BROWSER,
  BUILD_TOOLS,
  COMPILER,
  FORMAT_TOOLS,
  LINT_TOOLS,
  PYTHON,
  requireNode,
  setUp,
} from './setup.mjs';
import { run, stop } from './shell.mjs';
import { TEST_TOOLS, test } from './test.mjs';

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
  bench(args) {
    setUp([...BUILD_TOOLS, COMPILER, BROWSER, PYTHON]);
    build();
    compileBaseline();
    run([process.execPath, 'tests/bench/index.js', ...args]);
  },
  format() {
    setUp(FORMAT_TOOLS);
    format();
  },
  async lint() {
    setUp(LINT_TOOLS);
    await lint();
  },
  async test(args) {
    if (args.length === 0) {
      setUp([...LINT_TOOLS, ...TEST_TOOLS]);
      await lint();
    }
    test(args);
  },
};

requireNode(process.versions.node);
const [name = '', ...args] = process.argv.slice(2);
await (tasks[name] ?? stop(`Choose a task: ${Object.keys(tasks).join(', ')}`))(args);
