import { InputError, load } from 'few-ones';
import { expect } from 'vitest';

export const solver = await load();

export const onesIn = (word) => word.replaceAll('0', '').length;

/** Builds a code, and checks all that needs no oracle. */
export function checkedCode(request) {
  const { weights, kind, maxOnes = Infinity, maxLength = Infinity } = request;
  const { zero = 0, one = 0, budget = Infinity } = request.outcomeCosts ?? {};
  const code = solver.buildCode(request);
  const sorted = kind === 'alphabetic' ? code.codewords : code.codewords.toSorted();
  const faulty = sorted.filter((word, i) => {
    const ones = onesIn(word);
    const spent = zero * (word.length - ones) + one * ones;
    const clashes = i > 0 && (word < sorted[i - 1] || word.startsWith(sorted[i - 1]));
    return (
      !/^[01]+$/.test(word) ||
      clashes ||
      ones > maxOnes ||
      word.length > maxLength ||
      spent > budget
    );
  });
  expect(faulty).toEqual([]);
  expect(code.codewords).toHaveLength(weights.length);
  const cost = code.codewords.reduce((sum, word, i) => sum + weights[i] * word.length, 0);
  expect(code.cost / cost).toBeCloseTo(1, 9);
  expect(code.lowerBound).toBeLessThanOrEqual(code.outcomeCost ?? code.cost);
  return code;
}

/** The `InputError` that a call throws. */
export function failureOf(call) {
  try {
    call();
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return { code: error.code, message: error.message };
  }
  throw new Error('Nothing was thrown');
}
