import { existsSync, readdirSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, join } from 'node:path';
import { root, run, which } from './shell.mjs';

export const VITE = ['--config', 'web/vite.config.mjs'];

/**
 * Builds a target, through ccache where that is installed.
 * @param {string} folder
 * @param {string[]} configure
 * @param {string} target
 * @param {Record<string, string>} [env]
 * @returns {void}
 */
function cmake(folder, configure, target, env = {}) {
  const options = { env, quiet: true };
  if (!existsSync(join(root, folder, 'Makefile'))) {
    const cache = which('ccache') ? ['-DCMAKE_CXX_COMPILER_LAUNCHER=ccache'] : [];
    const plain = ['-G', 'Unix Makefiles', '-DCMAKE_TARGET_MESSAGES=OFF', '-Wno-dev'];
    run([...configure, ...cache, ...plain, '-S', '.', '-B', folder], options);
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

/**
 * Runs `make` unless `output` is newer than every source of the bundles.
 * @param {string} output a file that `make` writes last
 * @param {() => void} make
 * @returns {void}
 */
function ifStale(output, make) {
  /** @type {(path: string) => number} */
  const changed = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  // A folder's own time changes when a file in it is deleted.
  const sources = ['web', 'wasm'].flatMap((folder) => [
    folder,
    ...readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' }).map((name) =>
      join(folder, name),
    ),
  ]);
  sources.push('package-lock.json', '.build/wasm/wasm/bindings.wasm');
  if (Math.max(...sources.map(changed)) >= changed(output)) make();
}

/**
 * Builds the site, the one-file app, the element and the package's module.
 * @returns {void}
 */
export function bundle() {
  compileWasm();
  /** @type {(mode: string) => void} */
  const vite = (mode) => run(['vite', 'build', ...VITE, '--mode', mode], { quiet: true });
  ifStale('dist/few-ones.html', () => vite('app'));
  ifStale('dist/package/index.js', () => vite('package'));
}

/**
 * Builds everything in dist/: the bundles, and the package's types.
 * @returns {void}
 */
export function build() {
  bundle();
  ifStale('dist/package/types/web/entries/package.d.ts', () =>
    run(['tsc', '-p', 'web/tsconfig.package.json'], { quiet: true }),
  );
}
