// Weights without symbols that run along the line: `45 13 12`.

import { invalid, show } from '../../model/failure.js';
import { checkRows, MAX_SYMBOLS } from '../limits.js';
import type { Dialogue } from '../reading/dialogue.js';
import { holdsNumber, isFilled, textOf } from '../table/cell.js';
import { addEntry, type Entries } from '../table/entries.js';
import { type InputGrid, widthOf } from '../table/row.js';
import { filledLines, type Line } from '../tokens/lines.js';
import { isNumber, resemblesNumber } from '../tokens/numerals.js';

const R_INDEX = /^ *\[\d+\] +(?=[-\d.])/;
const LABEL = /^\p{L}[\p{L} ]{0,40}[:=]/u;

/** The only line, or all of them if they end in a comma or begin with R's `[1]`. */
function runningLines(text: string): Line[] {
  const lines: Line[] = [];
  const fromR = /^\s*\[1\] +\S+ +\S/.test(text);
  for (const { content, line } of filledLines(text)) {
    const previous = lines.at(-1)?.content;
    // In CSV too a line may end in a comma, but there the others have no space after them.
    const runsOn =
      !previous || (/[,;]$/.test(previous) && !/[,;]\S/.test(`${previous} ${content}`));
    if (!(fromR ? R_INDEX.test(content) : runsOn)) return [];
    checkRows(lines.push({ content: content.replace(fromR ? R_INDEX : '', '').trim(), line }));
  }
  return lines;
}

export function numberList(text: string, dialogue: Dialogue): Entries | undefined {
  const lines = runningLines(text);
  const [first] = lines;
  if (!first) return undefined;
  const label = LABEL.exec(first.content)?.[0] ?? '';
  first.content = first.content.slice(label.length).trim();
  // To a parser of brackets every comma parts two values, but in [0,5; 0,25] none does.
  if ([/^[[{(][^[{(]*[\]})]$/, /\d,\d/, /[\d,;] \d|;/].every((sign) => sign.test(first.content))) {
    first.content = first.content.slice(1, -1).trim();
  }
  const head = first.content.slice(0, 4096);
  const sample = head.split(/[\s,;%]+/).filter(Boolean);
  const numbers = sample.filter(isNumber).length;
  if (/[:=]|["']\s/.test(head) || numbers * 3 < sample.length * 2) return undefined;
  if (!resemblesNumber(head) && !isNumber(sample[0] ?? '')) return undefined;
  if (label && head.split(/[\s;]+|,(?=.*,)/, 2).length < 2) return undefined;
  if (label) dialogue.notes.push(`Skipped the label ${show(label)}.`);
  const entries: Entries = { symbols: undefined, weights: [], lines: [] };
  const between = listSeparator(head, dialogue);
  for (const { content, line } of lines) {
    for (const weight of content.replace(/[,;]$|\.$/, '').split(between, 2 * MAX_SYMBOLS)) {
      addEntry(entries, '', weight.trim(), line);
    }
  }
  return entries;
}

function listSeparator(head: string, dialogue: Dialogue): RegExp {
  if (head.includes(';')) return /;/;
  if (/\d\t/.test(head)) return /\t/;
  const blanks = /(?<![\s/])[ \t]+(?![\s/%])/;
  if (!head.includes(',') || !blanks.test(head)) {
    const group = /\d 0\d\d(?!\d)/.exec(head)?.[0];
    if (group) {
      throw invalid(
        `${show(group)} may be part of one number. Put semicolons between the weights.`,
      );
    }
    return head.includes(',') ? /,/ : blanks;
  }
  if (!/, /.test(head)) return blanks;
  if (!/\d,\d/.test(head)) return /,|(?<=\d) +(?=[\d.])/;
  return dialogue.choose(
    'Some commas have a space after them, and some do not. What do they part?',
    [
      { id: 'every-comma', label: 'every comma parts two weights', value: /,/ },
      { id: 'spaced-commas', label: 'only a comma and a space part two weights', value: /, / },
    ],
  );
}

/** Rows of nothing but numbers, three or more wide, may be one list that was broken into lines. */
export function wrappedList(grid: InputGrid, dialogue: Dialogue): Entries | undefined {
  const { rows, separator } = grid;
  const [first, second] = rows;
  const inColumns =
    grid.keys ??
    dialogue.setting('layout') ??
    dialogue.setting('symbols') ??
    dialogue.setting('weights');
  if (inColumns || !first || first.cells.filter(isFilled).length < 3) return undefined;
  if (!rows.every(({ cells }) => cells.every((cell) => !isFilled(cell) || holdsNumber(cell)))) {
    return undefined;
  }
  const even = rows.every((row) => widthOf(row) === widthOf(first));
  const shape =
    even && second
      ? dialogue.choose('The table has nothing but numbers. How is it laid out?', [
          { id: 'list', label: 'every number is a weight', value: 'list' },
          ...(rows.length === 2
            ? [{ id: 'across', label: 'symbols above, weights below', value: 'across' }]
            : []),
          { id: 'down', label: 'one row for each symbol', value: 'down' },
        ])
      : 'list';
  if (shape === 'down') return undefined;
  if (!even)
    dialogue.notes.push('The rows differ in length, so every number was read as a weight.');
  const cellsOf = (from: number, to?: number): string[] =>
    rows.slice(from, to).flatMap(({ cells }) => cells.filter(isFilled).map(textOf));
  const from = shape === 'across' ? 1 : 0;
  return {
    symbols: from ? cellsOf(0, 1) : undefined,
    weights: cellsOf(from),
    lines: rows.slice(from).flatMap(({ cells, line }) => cells.filter(isFilled).map(() => line)),
    separator,
  };
}
