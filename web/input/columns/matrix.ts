// Tables with many columns of numbers: a square of pair counts, or one row for each language.

import { invalid, show } from '../../model/failure.js';
import type { Reading } from '../../model/table.js';
import { checkRows } from '../limits.js';
import type { Dialogue } from '../reading/dialogue.js';
import { withSetting } from '../reading/settings.js';
import { holdsNumber, isFilled, textOf } from '../table/cell.js';
import type { Row } from '../table/row.js';
import { isSymbolName, isTotalName, weightRank } from '../tokens/vocabulary.js';

/** The place of the column that names the rows. Markdown has an empty column before it. */
const labelColumn = ([row]: Row[]): number => row?.cells.findIndex((c) => textOf(c) !== '') ?? 0;

/** The readings that take the weights from a whole row or from every cell, if they are plausible. */
export function matrixLayouts(rows: Row[], headings: string[], dialogue: Dialogue): Reading[] {
  const left = labelColumn(rows);
  const [corner = '', ...names] = headings.slice(left);
  const labels = rows.map(({ cells }) => textOf(cells[left]));
  const numeric = rows[0]?.cells
    .slice(left + 1)
    .every((cell) => holdsNumber(cell) || !isFilled(cell));
  const named = names.some((name) => weightRank(name) > 1);
  if (!numeric || named || names.length < 2 || dialogue.setting('layout')) return [];
  if (names.filter((name) => labels.includes(name)).length > Math.max(1, names.length / 2)) {
    const example = show(pairName(labels[0] ?? '', names[1] ?? ''));
    return [
      dialogue.varied('layout', 'pairs', `each cell as the weight of a pair, such as ${example}`),
    ];
  }
  const shorter = names.every((name) => labels.every(({ length }) => length > name.length));
  const signs = [shorter, names.length > labels.length, !isSymbolName(corner)].filter(Boolean);
  if (names.length < 3 || signs.length < 2) return [];
  return labels.map((label, i) =>
    weightsInRow(i + 2, `the weights in the row ${show(label)}`, dialogue),
  );
}

/** The reading whose symbols run along the first row of the table, and its weights along another. */
export function weightsInRow(row: number, label: string, dialogue: Dialogue): Reading {
  const across = withSetting(withSetting(dialogue.reading, 'layout', 'across'), 'symbols', 1);
  return { reading: withSetting(across, 'weights', row), label };
}

function pairName(first: string, second: string): string {
  return [...first, ...second].length === 2 ? first + second : `${first} ${second}`;
}

/** One row for each cell of a square, whose symbol joins the names of its row and its column. */
export function pairRows(rows: Row[], headings: string[], dialogue: Dialogue): Row[] {
  const left = labelColumn(rows);
  if (headings.length < left + 2)
    throw invalid('A table of pairs needs a header that names its columns.');
  dialogue.notes.push(
    'Read each cell as a pair: first its row, then its column. Empty cells and totals are left out.',
  );
  const pairs: Row[] = [];
  for (const { line, cells } of rows) {
    const first = textOf(cells[left]);
    cells.forEach((cell, i) => {
      const second = headings[i];
      if (i <= left || !isFilled(cell) || isTotalName(first) || isTotalName(second ?? '')) return;
      if (second === undefined)
        throw invalid(`Line ${line}: ${show(textOf(cell))} has no heading above it.`);
      // A heading that was a space has been trimmed.
      checkRows(pairs.push({ line, cells: [{ quoted: pairName(first, second || ' ') }, cell] }));
    });
  }
  return pairs;
}
