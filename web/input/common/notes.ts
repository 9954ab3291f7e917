import { show } from '../../model/failure.js';
import { type Row, rowText } from './grid.js';

/** The first few of a list that may be long. */
export function showSome(values: readonly string[]): string {
  const more = values.length > 4 ? ` and ${values.length - 4} more` : '';
  return values.slice(0, 4).join(', ') + more;
}

/** The note for rows that are left out. */
export function skipped(what: string, rows: readonly Row[]): string {
  const some = rows.slice(0, 3).map((row) => `line ${row.line}, ${show(rowText(row))}`);
  const more = rows.length > 3 ? `; and ${rows.length - 3} more` : '';
  return `Skipped ${what}: ${some.join('; ')}${more}.`;
}
