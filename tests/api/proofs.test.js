// True claims are proven. See refusals.test.js for the other direction.

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { toPython } from 'few-ones';
import { expect, test } from 'vitest';
import { weightsOf } from '../weights.js';
import { runScript, seededCertificates, verdicts } from './proofs.js';
import { failureOf, solver } from './support.js';

const COUNTEREXAMPLE = { weights: [1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2], maxOnes: 2 };

test.each([
  ['prefix', 600, 400],
  ['alphabetic', 200, 40],
])('seeded %s optima are proven', (kind, seeds, most) => {
  const certificates = seededCertificates(kind, seeds, most);
  expect(verdicts(certificates).filter((line) => !line.startsWith('PROVEN'))).toEqual([]);
  for (const limit of ['maxOnes', 'maxLength', 'outcomeCosts']) {
    const binding = certificates.filter((c) => limit in c && !c.hints.ignore.includes(limit));
    expect(binding.length, limit).toBeGreaterThan(seeds / 20);
  }
});

test.each([
  ['a lone symbol', { weights: [7], maxOnes: 0 }],
  ['a lone third, in order', { weights: [1 / 3], kind: 'alphabetic' }],
  ['a comb', { weights: weightsOf('uniform', 2000), maxOnes: 1 }],
  ['equal weights under D', { weights: weightsOf('equal', 20_000), maxOnes: 3 }],
  ['a long list', { weights: weightsOf('zipf', 50_000), maxOnes: 2 }],
  ['a full last level', { weights: weightsOf('geometric', 4095), maxLength: 12 }],
  ['a thousand in order', { weights: weightsOf('zipf', 1000), kind: 'alphabetic', maxOnes: 3 }],
  [
    'the paper’s shortcut, where it is right',
    { weights: [4, 3, 2, 1], maxOnes: 1, method: 'paper' },
  ],
  ['a budget past 2⁵³', { weights: [3, 2, 1], outcomeCosts: { zero: 1, one: 2, budget: 1e30 } }],
  ['a cost past 2⁵³', { weights: [2 ** 55, 2 ** 54 + 4, 2 ** 53 - 1, 3, 1], maxOnes: 1 }],
])('%s', (_, request) => {
  const certificate = solver.certify(request);
  expect(certificate).toMatchObject(solver.buildCode(request));
  expect(JSON.parse(JSON.stringify(certificate))).toEqual(certificate);
  expect(runScript(certificate)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^PROVEN/),
    stderr: '',
  });
});

test('the script says what it proved, and for which weights', () => {
  expect(runScript(solver.certify(COUNTEREXAMPLE)).stdout.split('\n')).toEqual([
    'PROVEN: this prefix code for 11 symbols costs 48, and none costs less.',
    'Limit on each codeword: 0 * zeros + 1 * ones <= 2',
    'Weights: [1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2], 14 in all',
    '',
  ]);
  const shares = solver.certify({ weights: [1 / 3, 1 / 3, 1 / 4, 1 / 12], maxOnes: 1 });
  expect(runScript(shares).stdout).toContain('Weights: [4, 4, 3, 1], 12 in all');

  const rounded = solver.certify({ weights: [Math.SQRT2, Math.PI, 1], maxOnes: 1 });
  const [root, , one] = rounded.weights;
  expect(root / one).toBeCloseTo(Math.SQRT2, 12);
  expect(runScript(rounded).stdout).toContain(
    `The weights were rounded, to these: [${rounded.weights.join(', ')}]`,
  );
});

test('symbols stay text in the script', () => {
  const symbols = [
    "''' + str(print('RUN')) + '''",
    '"""',
    '\\',
    "\\'",
    '\n\r\0',
    '$&',
    '😀',
    '\ud800',
  ];
  const certificate = solver.certify({ weights: symbols.map((_, i) => i + 1), symbols });
  const { status, stdout } = runScript(certificate);
  expect([status, stdout.includes('RUN')]).toEqual([0, false]);
  const script = toPython(certificate);
  expect(script).toMatch(/^[\n -~]*$/);
  const input = `${script}\nprint(json.dumps(json.loads(CERTIFICATE)))`;
  const read = spawnSync('python3', ['-'], { input, encoding: 'utf8' }).stdout.trim().split('\n');
  expect(JSON.parse(read.at(-1))).toEqual(certificate);
});

test('the command in the docs checks the counterexample', () => {
  const [, command, output] = /^\$ (python3 .*)\n([^`]*)/m.exec(
    readFileSync('docs/paper.md', 'utf8'),
  );
  const [program, ...args] = command.split(' ');
  expect(spawnSync(program, args, { encoding: 'utf8' })).toMatchObject({
    status: 0,
    stdout: output,
  });
  expect(args.slice(1).map((name) => JSON.parse(readFileSync(name, 'utf8')))).toMatchObject([
    { ...COUNTEREXAMPLE, kind: 'prefix', cost: 48 },
    { ...COUNTEREXAMPLE, kind: 'alphabetic', cost: 49 },
  ]);
});

test.each([
  ['paper’s shortcut', { ...COUNTEREXAMPLE, method: 'paper' }, /paper's shortcut does not give/],
  [
    'time limit',
    { weights: weightsOf('zipf', 9000), maxOnes: 2, timeLimitMs: 0 },
    /ran out of time/,
  ],
  ['objective', { ...COUNTEREXAMPLE, minimize: 'length-then-ones' }, /another objective/],
  ['size', { weights: weightsOf('zipf', 5001), kind: 'alphabetic' }, /up to 5,000 symbols/],
  [
    'tables',
    { weights: weightsOf('zipf', 5000), kind: 'alphabetic', maxOnes: 10 },
    /fill 11 tables, and for 5,000 symbols it takes 10 at most/,
  ],
  [
    'costly 0',
    { weights: [1, 2, 3, 4], maxOnes: 2, outcomeCosts: { zero: 2, one: 1, budget: 4 } },
    /a 0 costs more than a 1/,
  ],
])('where no proof is offered, the call says why: %s', (_, request, message) => {
  const failure = failureOf(() => solver.certify(request));
  expect(failure.code).toBe('no-proof');
  expect(failure.message).toMatch(message);
});

test('bad arguments are named', () => {
  const good = solver.certify(COUNTEREXAMPLE);
  for (const [call, code, message] of [
    [() => solver.certify(), 'invalid-input', 'A request'],
    [() => solver.certify({ weights: [1, -1] }), 'invalid-input', 'Weight 2'],
    [() => solver.certify({ weights: [1, 1], maxOnes: 0 }), 'infeasible', ''],
    [() => solver.certify({ weights: [1, 1], symbols: ['a'] }), 'invalid-input', 'symbols'],
    [() => solver.certify({ weights: [1, 1], symbols: ['a', 2] }), 'invalid-input', 'Symbol 2'],
    [() => toPython(null), 'invalid-input', 'A certificate'],
    [() => toPython(solver.buildCode(COUNTEREXAMPLE)), 'invalid-input', 'weights'],
    [() => toPython({ ...good, cost: 48n }), 'invalid-input', 'cost'],
  ]) {
    expect(failureOf(call)).toEqual({ code, message: expect.stringContaining(message) });
  }
});
