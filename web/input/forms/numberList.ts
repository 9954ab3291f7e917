// Weights without symbols that run along the line: `45 13 12`.

import { invalid, show } from '../../model/failure.js';
import { checkRows, MAX_SYMBOLS } from '../limits.js';
import type { Dialogue } from '../reading/dialogue.js';
import { holdsNumber, isFilled, textOf } from '../table/cell.js';
import { addEntry, type Entries, type InputGrid } from '../table/entries.js';
import { widthOf } from '../table/row.js';
import { filledLines, type Line } from '../tokens/lines.js';
import { isNumber, resemblesNumber } from '../tokens/numerals.js';

const R_INDEX = /^ *\[\d+\] +(?=[-\d.])/;
const LABEL = /^\p{L}[\p{L} ]{0,40}[:=]/u;

/** The lines of the list: the only line, or all of them if they end in a comma or begin with R's `[1]`. */
function runningLines(text: string): Line[] {
  const lines: Line[] = [];
  const fromR = /^\s*\[1\] +\S+ +\S/.test(text);
  for (const { content, line } of filledLines(text)) {
    const previous = lines.at(-1)?.content;
    // A line of CSV may end in a comma too, but its other commas have no space after them.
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
  // To a parser of brackets every comma separates two values, but in [0,5; 0,25] none does.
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
    const advice = 'Put semicolons between the weights.';
    if (group) throw invalid(`${show(group)} may be part of one number. ${advice}`);
    return head.includes(',') ? /,/ : blanks;
  }
  if (!/, /.test(head)) return blanks;
  if (!/\d,\d/.test(head)) return /,|(?<=\d) +(?=[\d.])/;
  return dialogue.choose('Only some commas have a space after them. Which separate the weights?', [
    { id: 'every-comma', label: 'every comma', value: /,/ },
    { id: 'spaced-commas', label: 'only the commas with a space after them', value: /, / },
  ]);
}

const SHAPES = [
  { id: 'list', label: 'every number is a weight', value: 'list' },
  { id: 'across', label: 'symbols above, weights below', value: 'across' },
  { id: 'down', label: 'one row for each symbol', value: 'down' },
];

/** Rows of nothing but numbers, three or more wide, may be one list that was broken into lines. */
export function wrappedList(grid: InputGrid, dialogue: Dialogue): Entries | undefined {
  const { rows, separator, keys } = grid;
  const [first, second] = rows;
  const chosen = (['layout', 'symbols', 'weights'] as const).some((key) => dialogue.setting(key));
  if (keys || chosen || !first || first.cells.filter(isFilled).length < 3) return undefined;
  if (!rows.every(({ cells }) => cells.filter(isFilled).every(holdsNumber))) return undefined;
  const even = rows.every((row) => widthOf(row) === widthOf(first));
  const shapes = SHAPES.filter(({ id }) => id !== 'across' || rows.length === 2);
  const question = 'The table has nothing but numbers. How is it laid out?';
  const shape = even && second ? dialogue.choose(question, shapes) : 'list';
  if (shape === 'down') return undefined;
  if (!even) dialogue.notes.push('Read every number as a weight, since the rows differ in length.');
  const symbols = shape === 'across' ? first.cells.filter(isFilled).map(textOf) : undefined;
  const body = rows.slice(symbols ? 1 : 0);
  const weights = body.flatMap(({ cells }) => cells.filter(isFilled).map(textOf));
  const lines = body.flatMap(({ cells, line }) => cells.filter(isFilled).map(() => line));
  return { symbols, weights, lines, separator };
}
