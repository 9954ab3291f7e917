import { checkSpelling } from '../../wasm/spelling.js';
import { EXPORT_COLUMNS } from '../input/text/ownCsv.js';
import { invalid } from '../model/failure.js';

export interface CsvCode {
  /** s1, s2, … if left out. */
  symbols?: readonly string[] | undefined;
  weights: ArrayLike<number>;
  codewords: readonly string[];
}

export interface CsvOptions {
  /** For scripts: leaves out the apostrophes that keep a spreadsheet from changing a cell. */
  plain?: boolean | undefined;
}

/** What a spreadsheet would run as a formula, trim, or turn into a number, a date or a Boolean. */
const NOT_KEPT_AS_TEXT =
  /^[=+\-@'\s\p{Cc}＝＋－＠]|^[.,(\p{Sc}]*\d|^(true|false)$|^[a-z]{3,9}[ -]?\d+$/iu;

/** A leading apostrophe is the mark of text in every spreadsheet. */
function guard(text: string): string {
  return NOT_KEPT_AS_TEXT.test(text) ? `'${text}` : text;
}

/** The code as RFC 4180 text, which `readWeights` reads back as the same symbols and weights. */
export function toCsv(code: CsvCode, options?: CsvOptions): string {
  checkSpelling(code, { symbols: true, weights: true, codewords: true });
  checkSpelling(options, { plain: true });
  const { symbols, weights, codewords } = code ?? {};
  const count = Array.isArray(codewords) ? codewords.length : 0;
  if (!count || weights?.length !== count || (symbols && symbols.length !== count)) {
    throw invalid('Give one symbol and one weight for each codeword.');
  }
  const odd = codewords.findIndex((word) => typeof word !== 'string');
  if (odd >= 0) throw invalid(`Codeword ${odd + 1} must be a string of 0s and 1s.`);
  const textCell = (text: string): string => quoted(options?.plain ? text : guard(text));
  const values = Array.from(weights, Number);
  const shares = probabilities(values);
  const rows = codewords.map((codeword, i) =>
    [
      textCell(String(symbols?.[i] ?? `s${i + 1}`)),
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
function quoted(text: string): string {
  return /^['‘“]|[",;|\s\p{Cc}]/u.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
