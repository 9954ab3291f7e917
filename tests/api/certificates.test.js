// The checker understands every field of a certificate, or else refuses it.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readWeights, toPython } from 'few-ones';
import { expect, onTestFinished, test } from 'vitest';
import { draws, runScript, verdicts } from './proofs.js';
import { solver } from './support.js';

/** These came from `certify` in the first release, which wrote no `scale`. */
const RELEASED = JSON.parse(readFileSync('tests/api/certificates-version-1.json', 'utf8'));

// This code is optimal with no limit too, so a checker that skipped the limit would still prove it.
const good = solver.certify({ weights: [8, 4, 2, 1], maxOnes: 3 });
const { maxOnes, ...unlimited } = good;
const costs = { zero: 1, one: 1, budget: 3 };
const tenths = solver.certify({ weights: [0.1, 0.2, 0.3, 0.4], maxOnes: 1 });

const unproven = (claims) => verdicts(claims).filter((line) => !line.startsWith('PROVEN'));
const proven = (claims) => verdicts(claims).filter((line) => !line.startsWith('NOT PROVEN'));

/** Writes the files, and runs Python on them in that order. */
function runFiles(...contents) {
  const folder = mkdtempSync(join(tmpdir(), 'few-ones-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const paths = contents.map((_, i) => join(folder, `file${i}`));
  for (const [i, path] of paths.entries()) writeFileSync(path, contents[i]);
  return spawnSync('python3', ['-I', ...paths], { encoding: 'utf8' });
}

test('certificates of the first release still pass', () => {
  expect(RELEASED.filter((each) => 'wholeCost' in each).length).toBeGreaterThan(5);
  expect(unproven(RELEASED)).toEqual([]);
});

test('what the checker does not understand is refused, and named', () => {
  const cases = [
    [{ ...unlimited, maxones: 1 }, "unknown field 'maxones'"],
    [{ ...unlimited, maxOne: 1 }, "unknown field 'maxOne'"],
    [{ ...good, maxOnes: null }, 'maxOnes has a value'],
    [{ ...good, maxLength: true }, 'maxLength has a value'],
    [{ ...good, outcomeCosts: { ...costs, budget: null } }, 'outcomeCosts has a value'],
    [{ ...good, outcomeCosts: { zero: 1, one: 1 } }, 'lacks the field budget'],
    [{ ...good, outcomeCosts: { ...costs, Budget: 1 } }, "unknown field 'Budget'"],
    [{ ...good, outcomeCosts: {} }, 'lacks the field zero'],
    [{ ...good, outcomeCosts: null }, 'outcomeCosts cannot be used'],
    [{ ...good, hints: { price: [] } }, "unknown field 'price'"],
    [{ ...good, hints: { ignore: ['ones'] } }, "unknown limit 'ones'"],
    [{ ...good, hints: { ignore: 'maxOnes' } }, 'hints.ignore cannot be used'],
    [{ ...good, weights: '8421' }, 'weights cannot be used'],
    [{ ...good, weights: ['٨', 4, 2, 1] }, 'weights has a value'],
    [{ ...good, symbols: ['a'] }, 'one symbol'],
    [{ ...good, kind: undefined }, 'lacks the field kind'],
    [{ ...good, rounded: 'no' }, 'rounded is neither'],
    [{ ...good, averageLength: 1 }, 'averageLength does not agree'],
    [{ ...good, lowerBound: 99 }, 'lowerBound does not agree'],
    [{ ...good, scale: '2' }, 'without wholeCost'],
    [{ ...tenths, scale: '0' }, 'scale is not'],
    [[good], 'not an object'],
  ];
  expect(unproven([good, unlimited, { ...good, outcomeCosts: costs }, tenths])).toEqual([]);
  expect(verdicts(cases.map(([claim]) => claim))).toEqual(
    cases.map(([, fault]) => expect.stringMatching(new RegExp(`^NOT PROVEN: .*${fault}`))),
  );
});

test('a field that stands twice is refused', () => {
  const twice = JSON.stringify(good).replace('{', '{"maxOnes":1,');
  expect(runFiles(toPython(good), twice)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('stands twice'),
  });
});

test('a false cost is refused even where wholeCost is right', () => {
  const { lowerBound, ...bare } = good;
  const claims = [good, bare, { ...bare, rounded: true }, tenths, ...RELEASED].flatMap((claim) =>
    [0, claim.cost / 2, claim.cost / 10, claim.cost * 1.01, -claim.cost, null, 'x'].map((cost) => ({
      wholeCost: claim.cost,
      ...claim,
      cost,
    })),
  );
  expect(proven([...claims, { ...tenths, cost: 19, lowerBound: 19 }])).toEqual([]);
});

test('weights of every size are proven, with and without their scale', () => {
  const draw = draws(18);
  const sizes = [1e-3, 1 / 21, 2 ** -40, 1e-18, 5e-324, Math.PI, 1e300, 2 ** 70, 1e16 + 2, 0.1];
  const claims = Array.from({ length: 200 }, (_, round) =>
    solver.certify({
      weights: Array.from({ length: draw(1, 12) }, () => draw(1, 40) * sizes[round % sizes.length]),
      kind: round % 3 ? 'prefix' : 'alphabetic',
      maxOnes: draw(1, 3),
    }),
  );
  expect(claims.filter(({ rounded }) => rounded).length).toBeGreaterThan(20);
  expect(unproven([...claims, ...claims.map((claim) => ({ ...claim, scale: undefined }))])).toEqual(
    [],
  );
});

test('the verdict says when there are no limits, and when the weights were scaled', () => {
  expect(runScript(unlimited).stdout).toContain('There are no limits on the codewords.');
  expect(runScript(good).stdout).not.toMatch(/no limits|scaled/);
  for (const claim of [tenths, RELEASED[2]]) {
    expect(runScript(claim).stdout).toContain(
      'The original weights were scaled by 10 to make them whole numbers. In their own units, the code costs 1.9.',
    );
  }
});

test('a script checks the files that are named, and not its own certificate', () => {
  const script = toPython(good);
  expect(runFiles(script, JSON.stringify({ ...good, cost: 1 }))).toMatchObject({
    status: 1,
    stdout: '',
  });
  const { status, stdout } = runFiles(script, JSON.stringify(tenths));
  expect([status, stdout.match(/^PROVEN.*/gm)]).toEqual([0, [expect.stringContaining('costs 19')]]);
});

test('a certificate may be spread over its table and its request', () => {
  const request = { ...readWeights('a 3\nb 2\nc 1'), maxOnes, method: 'exact', timeLimitMs: 9000 };
  expect(runScript({ ...request, ...solver.certify(request) }).status).toBe(0);
});

test('the examples in the manual are true', () => {
  const page = readFileSync('docs/proofs.md', 'utf8');
  const script = toPython(solver.certify({ weights: [45, 13, 12, 16, 9, 5], maxOnes: 1 }));
  expect(runFiles(script).stdout).toBe(/^\$ python3 .*\n([^`]*)/m.exec(page)[1]);
  expect(runFiles(script, /```json\n([^`]*)/.exec(page)[1]).status).toBe(0);
  const names = page.slice(page.indexOf('## Why the verdict'), page.indexOf('## Where no proof'));
  for (const [, name] of names.matchAll(/`(\w+)`/g))
    expect(script).toMatch(new RegExp(`(def|class) ${name}\\(`));
});
