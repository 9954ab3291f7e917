/** The header of the app's own CSV. It tells the reader that the cells below it are guarded. */
export const EXPORT_COLUMNS = ['symbol', 'weight', 'probability', 'codeword', 'length', 'ones'];

/** What a spreadsheet would run as a formula, trim, or turn into a number, a date or a truth. */
const NOT_KEPT_AS_TEXT =
  /^[=+\-@'\s\p{Cc}＝＋－＠]|^[.,(\p{Sc}]*\d|^(true|false)$|^[a-z]{3,9}[ -]?\d+$/iu;

/** A leading apostrophe is the mark of text in every spreadsheet. */
export function guard(text: string): string {
  return NOT_KEPT_AS_TEXT.test(text) ? `'${text}` : text;
}

const HEADER = new RegExp(
  `^\\ufeff*"?symbol"?([,;|\\t])"?${EXPORT_COLUMNS.slice(1).join('"?\\1"?')}\\b`,
);

/** What parts the cells, if the text is the app's own CSV, or that as a spreadsheet saved it again. */
export function ownSeparator(text: string): string | undefined {
  return HEADER.exec(text)?.[1];
}
