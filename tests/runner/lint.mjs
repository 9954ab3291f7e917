import { execFile, execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { root, run, stop } from '../../wasm/toolchain/shell.mjs';

const BLACK = ['black', '--quiet', '--line-length', '100', 'core', 'tests'];

/**
 * @param {RegExp} pattern
 * @returns {string[]}
 */
function cppFiles(pattern) {
  return ['core', 'wasm', 'tests'].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
      .filter((name) => pattern.test(name))
      .map((name) => join(folder, name)),
  );
}

/**
 * The flags with which clang-tidy reads a file.
 * @param {string} file
 * @returns {string[]}
 */
function flagsFor(file) {
  const flags = ['-std=c++20', `-I${root}`];
  if (!file.startsWith('wasm')) return flags;
  const emscripten = execFileSync('em++', ['--cflags'], { encoding: 'utf8' });
  return [...flags, ...emscripten.trim().split(/\s+/), '-fexceptions'];
}

/**
 * The sources, with each large folder joined into one file. Most of clang-tidy's time goes into the
 * standard headers, which it then reads only once. Its analyser looks into included sources only
 * from a file named UnifiedSource.
 * @returns {string[]}
 */
function tidyUnits() {
  let loose = cppFiles(/\.cpp$/);
  mkdirSync(join(root, '.build'), { recursive: true });
  const joined = ['tests/core/', 'core/'].map((folder, index) => {
    const inside = loose.filter((file) => file.startsWith(folder) && !file.endsWith('/main.cpp'));
    loose = loose.filter((file) => !inside.includes(file));
    const unit = `.build/UnifiedSource${index}.cpp`;
    const lines = inside.map((file) => `#include "${file}"  // NOLINT(*-suspicious-include)\n`);
    writeFileSync(join(root, unit), lines.join(''));
    return unit;
  });
  return [...loose, ...joined];
}

/** @returns {Promise<void>} */
async function clangTidy() {
  const files = tidyUnits();
  /** @type {string[]} */
  const findings = [];
  const work = async () => {
    for (let file = files.pop(); file; file = files.pop()) {
      const args = ['--quiet', file, '--', ...flagsFor(file)];
      await promisify(execFile)('clang-tidy', args, { cwd: root }).catch((error) => {
        findings.push(error.stdout || error.message);
      });
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (findings.length > 0) stop(findings.join('\n'));
}

/**
 * Runs every check but clang-tidy, which takes minutes.
 * @returns {void}
 */
export function quickLint() {
  console.log('Checking with Biome, tsc, Black, flake8, mypy and clang-format');
  run(['biome', 'ci', '--error-on-warnings', '--colors=off']);
  run(['tsc', '-p', 'web']);
  run(['tsc', '-p', 'wasm/toolchain']);
  run([...BLACK, '--check', '--diff']);
  run(['flake8', 'core', 'tests']);
  run(['mypy', '--strict', '--cache-dir', '.build/mypy', 'core']);
  run(['clang-format', '--dry-run', '--Werror', ...cppFiles(/\.[ch]pp$/)]);
}

/** @returns {Promise<void>} */
export async function lint() {
  quickLint();
  console.log('Checking with clang-tidy');
  await clangTidy();
}

/** @returns {void} */
export function format() {
  run(['biome', 'check', '--write', '--linter-enabled=false', '--colors=off']);
  run(BLACK);
  run(['clang-format', '-i', ...cppFiles(/\.[ch]pp$/)]);
}
