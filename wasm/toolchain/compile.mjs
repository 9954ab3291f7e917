import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, join } from 'node:path';
import { root, run } from './shell.mjs';

export const VITE = ['--config', 'web/vite.config.mjs'];

/**
 * @param {string} folder
 * @param {string[]} configure
 * @param {string} target
 * @param {Record<string, string>} [env]
 * @returns {void}
 */
function cmake(folder, configure, target, env = {}) {
  const options = { env, quiet: true };
  if (!existsSync(join(root, folder, 'Makefile'))) {
    run([...configure, '-S', '.', '-B', folder, '-G', 'Unix Makefiles', '-Wno-dev'], options);
  }
  const jobs = String(availableParallelism());
  run(['cmake', '--build', folder, '--target', target, '--parallel', jobs], options);
}

/** @returns {void} */
export function compileWasm() {
  // Debian's Emscripten keeps its JavaScript tools where only Debian's own Node looks.
  const NODE_PATH = [process.env.NODE_PATH, '/usr/share/nodejs'].filter(Boolean).join(delimiter);
  cmake('.build/wasm', ['emcmake', 'cmake', '-DCMAKE_BUILD_TYPE=Release'], 'all', { NODE_PATH });
}

/**
 * @param {string} target a program in tests/CMakeLists.txt
 * @returns {void}
 */
export function compileNative(target) {
  cmake('.build/native', ['cmake', '-DFEW_ONES_TESTS=ON'], target);
}

/** @returns {void} */
export function build() {
  compileWasm();
  run(['vite', 'build', ...VITE, '--mode', 'app'], { quiet: true });
  run(['vite', 'build', ...VITE, '--mode', 'package'], { quiet: true });
  run(['tsc', '-p', 'web/tsconfig.package.json'], { quiet: true });
}

/** @returns {void} */
export function compileBaseline() {
  run(['c++', '-std=c++20', '-O2', 'tests/bench/paper_program.cpp', '-o', '.build/paper_program']);
}
