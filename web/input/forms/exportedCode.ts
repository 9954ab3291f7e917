// Reads the CSV that Few Ones exports, even after a spreadsheet has opened it and saved it again.

import { nameOfSeparator } from '../cells/separators.js';
import { csv, splitCells } from '../cells/splitCells.js';
import type { Dialogue } from '../reading/dialogue.js';
import { isFilled, textOf } from '../table/cell.js';
import { columnOf } from '../table/column.js';
import type { Entries } from '../table/entries.js';
import type { Row } from '../table/row.js';
import { ownSeparator } from '../text/ownCsv.js';

const [SYMBOL, WEIGHT, PROBABILITY, CODEWORD, LENGTH] = [0, 1, 2, 3, 4];

export function exportedCode(text: string, dialogue: Dialogue): Entries | undefined {
  const separator = ownSeparator(text.trimStart());
  if (!separator) return undefined;
  // A spreadsheet drops the quotes that it does not need, so every blank is meant.
  const split = (lines: string): Row[] => splitCells(lines, { ...csv(separator), raw: true }).rows;
  const [header, ...rows] = split(text);
  // A spreadsheet that expects another separator takes each line for a single cell.
  for (const row of rows) {
    if (row.cells.length === 1) row.cells = split(textOf(row.cells[0]))[0]?.cells ?? row.cells;
  }
  const column = (index: number): string[] => columnOf(rows, index);
  const symbol = (dialogue.number('symbols') ?? SYMBOL + 1) - 1;
  const weight = (dialogue.number('weights') ?? (dialogue.wantsLengths ? LENGTH : WEIGHT) + 1) - 1;
  const weights = column(weight);
  // Some spreadsheets remove the apostrophes that guard the cells, and a plain export has none.
  const guarded = column(CODEWORD).some((word) => word.startsWith("'"));
  const unguard = (name: string, i: number): string => {
    if (!guarded || !name.startsWith("'")) return name;
    if (name === "'")
      dialogue.notes.push(`Line ${rows[i]?.line}: read the symbol as a space, which was trimmed.`);
    return name.slice(1) || ' ';
  };

  dialogue.notes.push('Took the symbols and weights from an exported code, and left out the rest.');
  dialogue.report?.({ found: { symbols: symbol + 1, weights: weight + 1 } });
  dialogue.report?.({ found: { separator: nameOfSeparator(csv(separator)) } });
  dialogue.report?.({ rows, skipped: header ? [header] : [] });
  return {
    symbols: symbol < 0 ? undefined : column(symbol).map(unguard),
    weights,
    lines: rows.map(({ line }) => line),
    separator,
    pointIsDecimal: ![...weights, ...column(PROBABILITY)].some((number) => number.includes(',')),
    // Rows without a codeword were added by hand, and one of them may be a total.
    verbatim: rows.every(({ cells }) => isFilled(cells[CODEWORD])),
    named: true,
  };
}
