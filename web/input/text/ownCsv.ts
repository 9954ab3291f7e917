/** The header of the CSV that Few Ones exports. It tells the reader to expect apostrophes. */
export const EXPORT_COLUMNS = ['symbol', 'weight', 'probability', 'codeword', 'length', 'ones'];

const HEADER = new RegExp(
  `^\\ufeff*"?symbol"?([,;|\\t])"?${EXPORT_COLUMNS.slice(1).join('"?\\1"?')}\\b`,
);

/** The separator, if the text is such a CSV. A spreadsheet may have saved it with another one. */
export function ownSeparator(text: string): string | undefined {
  return HEADER.exec(text)?.[1];
}
