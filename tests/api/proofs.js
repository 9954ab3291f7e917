import { execFileSync, spawnSync } from 'node:child_process';
import { toPython } from 'few-ones';
import { seeded, weightsOf } from '../weights.js';
import { onesIn, solver } from './support.js';

/** The checker's first line for each certificate, from one run of Python. */
export function verdicts(certificates) {
  const input = certificates.map((each) => JSON.stringify(each)).join('\n');
  const options = { input, encoding: 'utf8', maxBuffer: 2 ** 26, timeout: 100_000 };
  return execFileSync('python3', ['tests/api/check_each.py'], options).trimEnd().split('\n');
}

/** Runs a certificate's script with no packages installed, and with `assert` turned off. */
export function runScript(certificate) {
  const options = { input: toPython(certificate), encoding: 'utf8' };
  return spawnSync('python3', ['-I', '-S', '-O', '-'], options);
}

export const costOf = (weights, codewords) =>
  codewords.reduce((sum, word, i) => sum + weights[i] * word.length, 0);

/** The certificate for other codewords, with their true cost. */
export const withWords = (certificate, codewords) => ({
  ...certificate,
  codewords,
  cost: costOf(certificate.weights, codewords),
});

export function keeps({ maxOnes = Infinity, maxLength = Infinity, outcomeCosts }, word) {
  const { zero, one, budget } = outcomeCosts ?? { zero: 0, one: 0, budget: 0 };
  const ones = onesIn(word);
  const spent = zero * (word.length - ones) + one * ones;
  return ones <= maxOnes && word.length <= maxLength && spent <= budget;
}

/** Whole numbers from `low` to `high`. */
export function draws(seed) {
  const random = seeded(seed);
  return (low, high) => low + Math.floor(random() * (high - low + 1));
}

/** A request with many ties or none, under any mix of limits that are likely to bind. */
export function seededRequest(kind, seed, most) {
  const draw = draws(seed);
  const [mix, zero, one] = [draw(0, 7), draw(0, 3), draw(0, 4)];
  // The solver is slow where a costly 0 meets D.
  const n = draw(2, mix & 1 && mix & 4 && zero > one ? Math.min(most, 20) : most);
  const each = (weight) => Array.from({ length: n }, (_, i) => (i === 0 ? 1 : weight()));
  const weights = [
    () => each(() => draw(0, 3)),
    () => each(() => 2 ** draw(0, 12)),
    () => each(() => draw(0, 1) * draw(1, 1000)),
    () => new Array(n).fill(draw(1, 9)),
    () => [...weightsOf('zipf', n, seed)],
    () => [...weightsOf('geometric', n, seed)],
  ][draw(0, 5)]();
  const bits = Math.ceil(Math.log2(n));
  const budget = Math.ceil(((zero + one) / 2) * (bits + draw(0, 2)));
  return {
    kind,
    weights,
    ...(mix & 1 && { maxOnes: draw(1, bits) }),
    ...(mix & 2 && { maxLength: bits + draw(0, 4) }),
    ...(mix & 4 && { outcomeCosts: { zero, one, budget } }),
  };
}

/** None where there is no code, or where a costly 0 and D bind together. */
export function certificatesFor(request) {
  try {
    return [solver.certify(request)];
  } catch (error) {
    if (error.code === 'infeasible' || /a 0 costs more/.test(error.message)) return [];
    throw error;
  }
}

export const seededCertificates = (kind, seeds, most) =>
  Array.from({ length: seeds }, (_, seed) =>
    certificatesFor(seededRequest(kind, seed, most)),
  ).flat();
