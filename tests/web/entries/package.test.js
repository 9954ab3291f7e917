// The built files, as users get them.

import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';

const BUILDS = {
  site: ['site/index.html', 'site/few-ones.js', 'site/icon.svg'],
  'one-file app': ['few-ones.html'],
  element: ['few-ones.js'],
};

test.each(Object.entries(BUILDS))('the %s is under 320 KB gzipped', (_, names) => {
  const files = names.map((name) => readFileSync(join('dist', name)));
  expect(files.reduce((sum, file) => sum + gzipSync(file).length, 0)).toBeLessThan(320_000);
});

const IN_EVERY_BUILD = ['Emscripten', 'musl', 'fflate', 'lzma1', 'saxen'];
const IN_THE_APP = [...IN_EVERY_BUILD, 'preact', '@preact/signals'];

test.each([
  ['site/few-ones.js', IN_THE_APP],
  ['few-ones.html', IN_THE_APP],
  ['few-ones.js', IN_THE_APP],
  ['package/index.js', IN_EVERY_BUILD],
])('%s carries the notices of its libraries', (name, libraries) => {
  const text = readFileSync(join('dist', name), 'utf8');
  const mit =
    'Copyright.*Permission is hereby granted.*shall be included.*DEALINGS IN THE SOFTWARE';
  for (const library of libraries) expect(text).toMatch(new RegExp(`^${library}: .*${mit}`, 'm'));
  expect(text).toMatch(/^musl's expm1: .*Sun Microsystems.*this notice is preserved/m);
  expect(text).toMatch(/^libc\+\+.*Apache License v2\.0 with LLVM Exceptions/m);
});

function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'few-ones-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: 'utf8' });

/** Packs a copy without `prepare`, which would rebuild dist/ under the other tests. */
function tarball() {
  const copy = scratchFolder();
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const name of manifest.files) cpSync(name, join(copy, name), { recursive: true });
  delete manifest.scripts.prepare;
  writeFileSync(join(copy, 'package.json'), JSON.stringify(manifest));
  return join(copy, run(copy, 'npm', 'pack', '--silent').trim());
}

test('the tarball installs offline, runs the example in the docs, and has types', () => {
  const project = scratchFolder();
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  run(project, 'npm', 'install', '--offline', '--no-audit', '--silent', tarball());

  const [, example] = /```js\n(.*?)```/s.exec(readFileSync('docs/api.md', 'utf8'));
  writeFileSync(join(project, 'example.js'), example);
  expect(run(project, process.execPath, 'example.js')).toMatch(/234.* .*true/);

  const mistyped = "// @ts-expect-error\nsolver.buildCode({ weights, kind: 'tall' });";
  writeFileSync(join(project, 'example.ts'), example + mistyped);
  const strictly = ['--strict', '--noEmit', '--module', 'nodenext', '--target', 'es2022'];
  expect(run(project, resolve('node_modules/.bin/tsc'), ...strictly, 'example.ts')).toBe('');
});
