import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from 'vitest';

const ORDER = [
  ...['model', 'input', 'drawing', 'state', 'links', 'exports'],
  ...['tasks', 'worker', 'store', 'ui', 'views', 'entries'],
];

test('the linter refuses exactly the imports that point the wrong way, types included', () => {
  const top = mkdtempSync(join(tmpdir(), 'few-ones-'));
  const { overrides } = JSON.parse(readFileSync('.biome.json', 'utf8'));
  writeFileSync(join(top, 'biome.json'), JSON.stringify({ overrides }));
  const wrong = [];
  for (const [at, from] of ORDER.entries()) {
    mkdirSync(join(top, 'web', from), { recursive: true });
    for (const [other, to] of ORDER.entries()) {
      const file = `web/${from}/${to}.ts`;
      writeFileSync(join(top, file), `import type { A } from '../${to}/a.js';\nexport type B = A;`);
      if (other > at) wrong.push(file);
    }
  }
  const options = ['lint', '--reporter=github', '--max-diagnostics=none'];
  const { stdout } = spawnSync(resolve('node_modules/.bin/biome'), options, { cwd: top });
  rmSync(top, { recursive: true });
  const refused = String(stdout).matchAll(/noRestrictedImports,file=.*?(web\/[^,]+)/g);
  expect(Array.from(refused, (match) => match[1]).sort()).toEqual(wrong.sort());
});

test('no folders of web/ form a circle, at any depth', () => {
  const uses = new Map();
  for (const name of readdirSync('web', { recursive: true }).filter((n) => /\.tsx?$/.test(n))) {
    const from = dirname(name);
    const text = readFileSync(join('web', name), 'utf8');
    for (const [, path] of text.matchAll(/from '(\.[^']+)'/g)) {
      const to = dirname(join(from, path));
      // A folder and those inside it are one whole.
      if (`${to}/`.startsWith(`${from}/`) || `${from}/`.startsWith(`${to}/`)) continue;
      uses.set(from, new Set(uses.get(from)).add(to));
    }
  }
  expect(uses.size).toBeGreaterThan(ORDER.length);
  const visit = (folder, trail) => {
    expect(trail, `a circle through ${folder}`).not.toContain(folder);
    for (const next of uses.get(folder) ?? []) visit(next, [...trail, folder]);
    uses.delete(folder);
  };
  for (const folder of uses.keys()) visit(folder, []);
});
