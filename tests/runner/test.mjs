// npm test -- PART [FILTER]. A filter names test files if it is part of their path, or else tests.

import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, bundle, compileNative, compileWasm } from '../../wasm/toolchain/compile.mjs';
import { BUILD_TOOLS, setUp } from '../../wasm/toolchain/setup.mjs';
import { root, run, stop } from '../../wasm/toolchain/shell.mjs';
import { BROWSER, CORE_TOOLS, FIREFOX, findFirefox, findWebKit, PYTHON, WEBKIT } from './tools.mjs';

/**
 * The tests that need more than the WebAssembly, with what each of them needs.
 * @type {Record<string, () => void>}
 */
const NEEDS = {
  'tests/api/agreement.test.js': () => compileNative('native_codes'),
  'tests/web/entries/package.test.js': build,
};

/** `npm test -- quick` leaves out the files above, and these, which take longest. */
const SLOW = [
  ...Object.keys(NEEDS),
  'tests/api/highs.test.js',
  'tests/api/limits.test.js',
  'tests/api/proofs.test.js',
  'tests/api/refusals.test.js',
  'tests/web/input/limits.test.js',
];

/**
 * @param {string} part
 * @param {string} filter
 * @returns {string[]} the part's test files with the filter in their path
 */
function filesNamed(part, filter) {
  return readdirSync(join(root, 'tests', part), { recursive: true, encoding: 'utf8' })
    .map((name) => `tests/${part}/${name}`)
    .filter((path) => /_test\.cpp$|\.(test|spec)\.js$/.test(path) && path.includes(filter));
}

/** @type {(filter: string) => string} */
const literally = (filter) => filter.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** @type {(filter: string) => never} */
const noMatch = (filter) => stop(`No test has "${filter}" in its name or its path.`);

/**
 * @param {string} filter
 * @returns {void}
 */
function core(filter) {
  if (filter !== 'library') {
    compileNative('core_tests');
    const program = join(root, '.build/native/tests/core_tests');
    const files = filesNamed('core', filter).map((path) => `*/${path}`);
    const only =
      files.length > 0
        ? `--source-file=${files.join()}`
        : `--test-case=*${filter.replaceAll(',', '\\,')}*`;
    if (/filters: 0$/m.test(String(execFileSync(program, [only, '--count'])))) noMatch(filter);
    run([program, only]);
  }
  if (filter === '' || filter === 'library') run(['cmake', '-P', 'tests/library/check.cmake']);
}

/**
 * Builds what these files need, and runs those of their tests that have `name` in their name.
 * @param {string[]} files
 * @param {string} name
 * @returns {void}
 */
function vitest(files, name) {
  compileWasm();
  for (const file of files) NEEDS[file]?.();
  const report = '.build/vitest.json';
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile=${report}`];
  const only = [...files, '-t', literally(name)];
  run(['vitest', 'run', '--config', 'tests/vitest.config.js', ...reporters, ...only]);
  if (JSON.parse(readFileSync(join(root, report), 'utf8')).numPassedTests === 0) noMatch(name);
}

/**
 * @param {string} part
 * @param {string} filter
 * @returns {void}
 */
function vitestPart(part, filter) {
  const files = filesNamed(part, filter);
  if (files.length > 0) vitest(files, '');
  else vitest(filesNamed(part, ''), filter);
}

/**
 * @param {string} filter
 * @returns {void}
 */
function browser(filter) {
  bundle();
  const files = filesNamed('browser', filter);
  const only = files.length > 0 ? files : ['--grep', literally(filter)];
  run(['playwright', 'test', '--config', 'tests/browser', ...only]);
  if (!findFirefox())
    console.log('Firefox was left out: none was found. To test it too, set FIREFOX to its path.');
  if (!findWebKit())
    console.log(`WebKit was left out. On Debian, it needs these packages: ${WEBKIT['apt-get']}`);
}

/**
 * @typedef {object} Part
 * @property {import('../../wasm/toolchain/setup.mjs').Tool[]} tools
 * @property {(filter: string) => void} test
 */

/** @type {Record<string, Part>} */
const PARTS = {
  core: { tools: CORE_TOOLS, test: core },
  api: {
    tools: [...BUILD_TOOLS, ...CORE_TOOLS, PYTHON],
    test: (filter) => vitestPart('api', filter),
  },
  web: { tools: [...BUILD_TOOLS, PYTHON], test: (filter) => vitestPart('web', filter) },
  browser: { tools: [...BUILD_TOOLS, BROWSER, FIREFOX, WEBKIT, PYTHON], test: browser },
};

export const TEST_TOOLS = Object.values(PARTS).flatMap((part) => part.tools);

/**
 * @param {string[]} args a part and the words of a filter, or nothing for every part
 * @returns {void}
 */
export function test([name, ...words]) {
  const chosen = Object.entries(PARTS).filter(([each]) => name === undefined || each === name);
  if (chosen.length === 0) stop(`Choose quick, watch or a part: ${Object.keys(PARTS).join(', ')}`);
  setUp(chosen.flatMap(([, part]) => part.tools));
  for (const [, part] of chosen) part.test(words.join(' '));
}

/**
 * Runs the API and web tests, but for the slow ones.
 * @returns {void}
 */
export function quickTest() {
  const files = [...filesNamed('api', ''), ...filesNamed('web', '')];
  vitest(
    files.filter((file) => !SLOW.includes(file)),
    '',
  );
}
