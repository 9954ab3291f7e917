// The commands behind `npm test`, `npm run lint`, `npm run format` and `npm run bench`.

import { bundle } from '../../wasm/toolchain/compile.mjs';
import { BUILD_TOOLS, runTask, setUp } from '../../wasm/toolchain/setup.mjs';
import { run } from '../../wasm/toolchain/shell.mjs';
import { format, lint, quickLint } from './lint.mjs';
import { quickTest, TEST_TOOLS, test } from './test.mjs';
import { BROWSER, COMPILER, FORMAT_TOOLS, LINT_TOOLS, PYTHON } from './tools.mjs';
import { watchTests } from './watch.mjs';

await runTask({
  bench(args) {
    setUp([...BUILD_TOOLS, COMPILER, BROWSER, PYTHON]);
    bundle();
    const baseline = ['tests/bench/paper_program.cpp', '-o', '.build/paper_program'];
    run(['c++', '-std=c++20', '-O2', ...baseline]);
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
    const [first, ...rest] = args;
    if (first === 'watch') return watchTests(rest.length > 0 ? rest : ['quick']);
    if (first === 'quick') {
      setUp([...LINT_TOOLS, PYTHON]);
      quickLint();
      return quickTest();
    }
    if (first === undefined) {
      setUp([...LINT_TOOLS, ...TEST_TOOLS]);
      await lint();
    }
    test(args);
  },
});
