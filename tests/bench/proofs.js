// Checking a code with its script, beside solving it.

import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { toPython } from 'few-ones';
import { weightsOf } from '../weights.js';
import { bestTime, figure, solver, timeCode } from './measure.js';

const SCRIPT = '.build/proof.py';

/** A script that proves nothing exits with 1, which stops the benchmark. */
function row(name, limits, request) {
  const solving = timeCode(request).ms;
  let certificate;
  const certifying = bestTime(() => {
    certificate = solver.certify(request);
  });
  writeFileSync(SCRIPT, toPython(certificate));
  const checking = bestTime(() => execFileSync('python3', [SCRIPT]));
  return [name, limits, ...[solving, certifying, checking].map(figure)];
}

export function proofs(table) {
  mkdirSync('.build', { recursive: true });
  const weights = weightsOf('zipf', 1_000_000);
  const name = 'A million, zipf';
  const inOrder = { weights: weightsOf('zipf', 2000), kind: 'alphabetic', maxOnes: 5 };
  const python = String(execFileSync('python3', ['--version'])).trim();
  return {
    title: 'Checking proofs',
    note: `The table gives milliseconds. The script's time is that of its whole run in ${python}, from its start to its verdict.`,
    head: ['Weights', 'Limits', '`buildCode`', '`certify`', 'The script'],
    rows: [
      row(name, 'D = 4', { weights, maxOnes: 4 }),
      row(name, 'maximum length 22', { weights, maxLength: 22 }),
      row(name, 'costs 1 and 2, budget 30', {
        weights,
        outcomeCosts: { zero: 1, one: 2, budget: 30 },
      }),
      ...(table ? [row(table.name, 'D = 2', { weights: table.weights, maxOnes: 2 })] : []),
      row('2,000, zipf', 'alphabetic, D = 5', inOrder),
    ],
  };
}
