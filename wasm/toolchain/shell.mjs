import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/**
 * The path of the first of these programs that is on PATH.
 * @param {...string} names
 * @returns {string | undefined}
 */
export function which(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/**
 * @param {string} message
 * @returns {never}
 */
export function stop(message) {
  console.error(message);
  process.exit(1);
}

/**
 * Runs a command in the project's root, and stops if it fails, unless it `mayFail`. Its output
 * goes to standard error when `quiet`, which keeps that of `npm pack` clean.
 * @param {string[]} command
 * @param {{ env?: Record<string, string>, quiet?: boolean, mayFail?: boolean }} [options]
 * @returns {void}
 */
export function run([program = '', ...args], { env = {}, quiet = false, mayFail = false } = {}) {
  const PATH = [join(root, 'node_modules', '.bin'), process.env.PATH].join(delimiter);
  const { status, error } = spawnSync(program, args, {
    cwd: root,
    stdio: ['inherit', quiet ? 2 : 'inherit', 'inherit'],
    env: { ...process.env, PATH, ...env },
  });
  if (status === 0 || mayFail) return;
  stop(`Failed: ${[program, ...args].join(' ')}\n${error?.message ?? ''}`);
}

/**
 * Whether a command succeeds, run silently.
 * @param {string[]} command
 * @param {string} [input]
 * @returns {boolean}
 */
export function succeeds([program = '', ...args], input = '') {
  return spawnSync(program, args, { input, stdio: ['pipe', 'ignore', 'ignore'] }).status === 0;
}
