// npm test -- watch [PART [FILTER]] runs the tests again whenever a source file changes.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { root } from '../../wasm/toolchain/shell.mjs';

const POLL_MS = 300;

/**
 * A text that differs after any source file was saved, added or deleted. Polling it also notices
 * editors that save by replacing a file, which `fs.watch` then loses on Linux.
 * @returns {string}
 */
function snapshot() {
  return ['core', 'wasm', 'web', 'tests']
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
        .filter((name) => !name.includes('__pycache__'))
        .map((name) => statSync(join(root, folder, name), { throwIfNoEntry: false })?.mtimeMs),
    )
    .join();
}

/**
 * @param {string[]} args what `npm test` is to run
 * @returns {Promise<never>}
 */
export async function watchTests(args) {
  for (;;) {
    const tested = snapshot();
    const command = [join(root, 'tests/runner/tasks.mjs'), 'test', ...args];
    await once(spawn(process.execPath, command, { stdio: 'inherit' }), 'exit');
    console.log('\nWaiting for a change. Press Ctrl+C to stop.');
    while (snapshot() === tested) await sleep(POLL_MS);
  }
}
