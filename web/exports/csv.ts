import { InputError } from '../../wasm/error.js';
import { EXPORT_COLUMNS, guard } from '../input/common/ownCsv.js';

export interface CsvCode {
  /** s1, s2, … if left out. */
  symbols?: readonly string[] | undefined;
  weights: ArrayLike<number>;
  codewords: readonly string[];
}

/** The code as RFC 4180 text, which `readWeights` reads back as the same symbols and weights. */
export function toCsv({ symbols, weights, codewords }: CsvCode): string {
  const count = codewords?.length;
  if (!count || weights?.length !== count || (symbols && symbols.length !== count)) {
    throw new InputError('invalid-input', 'Give one symbol and one weight for each codeword.');
  }
  const values = Array.from(weights);
  const shares = probabilities(values);
  const rows = codewords.map((codeword, i) =>
    [
      textCell(symbols?.[i] ?? `s${i + 1}`),
      values[i],
      shares[i],
      textCell(codeword),
      codeword.length,
      codeword.replaceAll('0', '').length,
    ].join(),
  );
  return `${EXPORT_COLUMNS.join()}\r\n${rows.join('\r\n')}\r\n`;
}

function probabilities(weights: number[]): number[] {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  // Finite weights can have an infinite sum. Dividing by a power of two changes no ratio.
  if (total === Infinity && weights.every(Number.isFinite)) {
    return probabilities(weights.map((weight) => weight / 2 ** 32));
  }
  return weights.map((weight) => (total ? weight / total : 0));
}

/** Other separators are quoted too, since a spreadsheet may split at them by the user's locale. */
function textCell(text: string): string {
  const guarded = guard(text);
  return /^['‘“]|[",;|\s\p{Cc}]/u.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}
