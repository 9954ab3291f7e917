// Finds the separator that gives the most rows with a number in a cell of its own.

import { show } from '../../model/failure.js';
import type { Dialogue, Option } from '../reading/dialogue.js';
import { bestOf } from '../reading/ranking.js';
import { holdsNumber, type InputCell, isFilled, textOf } from '../table/cell.js';
import { allDiffer, isCounting } from '../table/column.js';
import type { InputGrid } from '../table/entries.js';
import { hasNumber, type Row, rowText, usualWidth, widthOf } from '../table/row.js';
import { headOf } from '../tokens/lines.js';
import { weightRank } from '../tokens/vocabulary.js';
import { joinWords } from './repairs.js';
import { csv, type Separator, splitCells } from './splitCells.js';
import { LATEX_MARKUP, LIST_MARKUP, labelsAsCells, MARKDOWN_MARKUP } from './stripMarkup.js';

const typed = (text: string, pattern: RegExp): Separator => ({ text, pattern, ...LIST_MARKUP });

const COMMA = csv(',');
const COLON = typed(':', /[:：]/);
/** A no-break space between digits marks thousands. */
const SPACE = typed(' ', /[ \t\u3000]+|(?<!\d)\u00a0|\u00a0(?!\d)/);
const SPACE_OUTSIDE_NUMBERS = typed(' ', /[ \t]{2,}|\t|(?<!(?:^|\s)\d{1,3}) | (?!\d{3}(?!\d))/);

/** The separators by their names in a reading. The least likely to occur by chance come first. */
export const SEPARATORS: Record<string, Separator> = {
  tab: csv('\t'),
  bar: { text: '|', pattern: /(?<!\\)[|│┃┆]/, ...MARKDOWN_MARKUP },
  ampersand: { text: '&', pattern: /(?<!\\)&/, ...LATEX_MARKUP },
  semicolon: csv(';'),
  // In `-->3` the symbol is a hyphen.
  arrow: typed('->', /(?<=[^-=]|^.)[-=]+>|[-=]>|[→⟶⇒↦]/),
  equals: typed('=', /=/),
  'colon-and-space': typed(':', /:\s/),
  comma: COMMA,
  colon: COLON,
  dash: typed('-', / [-–—] /),
  space: SPACE,
  'space-outside-numbers': SPACE_OUTSIDE_NUMBERS,
};

export const nameOfSeparator = ({ pattern }: Separator): string =>
  Object.keys(SEPARATORS).find((name) => SEPARATORS[name]?.pattern.source === pattern.source) ?? '';

/** How the start of the text looks under one separator. */
interface Trial {
  separator: Separator;
  rows: Row[];
  hasHeader: boolean;
}

export function readGrid(given: string, inSheet: boolean, dialogue: Dialogue): InputGrid {
  const text = labelsAsCells(given);
  const head = headOf(text);
  const chosen = SEPARATORS[dialogue.setting('separator', Object.keys(SEPARATORS)) ?? ''];
  const ofCells = inSheet && text.includes('\t') ? SEPARATORS.tab : undefined;
  const separator = chosen ?? ofCells ?? declared(head) ?? detect(head, dialogue);
  dialogue.report?.({ found: { separator: nameOfSeparator(separator) } });
  const { rows, remarks } = splitCells(text, separator);
  dialogue.skip('the comments', remarks);
  const series = remarks.some((row) => rowText(row).includes('dtype: '));
  return { rows, separator: separator.text, series, inSheet };
}

/** Excel's line `sep=;` names the separator, and so does the header `,0` that pandas writes. */
function declared(head: string): Separator | undefined {
  if (/^,0[,\r\n]/.test(head)) return COMMA;
  const text = /^"?sep=(.)"?\s*$/m.exec(head.slice(0, 10))?.[1];
  return text === undefined ? undefined : csv(text);
}

function trial(head: string, separator: Separator): Trial {
  const spaced = separator.text === ' ';
  const all = splitCells(head, separator).rows;
  let rows = all.filter(hasNumber);
  const above = all[all.findIndex(hasNumber) - 1];
  if (spaced) rows = rows.map(joinWords);
  const width = usualWidth(rows);
  if (spaced) rows = rows.filter((row) => widthOf(row) === width);
  else rows = rows.filter(({ cells }) => cells.filter(isFilled).length > 1);
  if (!spaced && rows.filter(beginsAsCsv).length * 2 >= rows.length) rows = [];
  const fits = above !== undefined && widthOf(above) === width;
  return { separator, rows, hasHeader: fits && !(spaced && /,\S/.test(rowText(above))) };
}

/** A number between commas shows that another separator is only part of a later CSV cell. */
function beginsAsCsv({ cells: [cell] }: Row): boolean {
  return typeof cell === 'string' && /, ?[\d.]+,/.test(cell) && !holdsNumber(cell);
}

function detect(head: string, dialogue: Dialogue): Separator {
  const trials = Object.values(SEPARATORS)
    .filter(({ text, pattern }) => text === ' ' || pattern.test(head))
    .map((separator) => trial(head, separator));
  const most = Math.max(1, ...trials.map(({ rows }) => rows.length));
  // Blanks also split titles and `a = 1`, so a rarer separator needs only half as many rows.
  const first = trials.find(({ rows }) => rows.length * 2 >= most);
  if (!first) return trials[0]?.separator ?? SPACE;
  const offer = (other: Trial): void =>
    dialogue.offer('separator', nameOfSeparator(other.separator), `the rows as ${labelOf(other)}`);
  if (first.separator.text === ' ' && areBands(splitCells(head, SPACE).rows)) {
    const outside = trial(head, SPACE_OUTSIDE_NUMBERS);
    if (outside.hasHeader) offer(outside);
    return SPACE;
  }
  const rivals = trials.filter((other) => other === first || isRival(first, other, head));
  const cellsOf = ({ rows }: Trial): string => JSON.stringify(rows.map(({ cells }) => cells));
  const tied = bestOf(rivals, {
    'gives the most rows': (one, all) => all.every(({ rows }) => rows.length <= one.rows.length),
    'gives new cells': (one, all) => all.find((other) => cellsOf(other) === cellsOf(one)) === one,
  });
  const best = bestOf(tied, {
    'fits the header': ({ hasHeader }) => hasHeader,
    'gives symbols that all differ': (one) => allDiffer(symbolsOf(one)),
    'gives symbols that count up': (one) => symbolsOf(one).length > 2 && isCounting(symbolsOf(one)),
  });
  const [chosen = first] = best;
  if (best.length > 1) {
    const question = `Line ${chosen.rows[0]?.line} can be split in more than one way. Which is right?`;
    return dialogue.choose(question, best.map(option));
  }
  if (tied.length > 1 && !chosen.hasHeader) {
    dialogue.notes.push(`Read the rows as ${labelOf(chosen)}.`);
    for (const other of tied) if (other !== chosen) offer(other);
  }
  return chosen.separator;
}

/** Whether each row of weights fits the symbols above it, so that no blank marks thousands. */
function areBands(rows: Row[]): boolean {
  const fitting = rows.filter((row, i) => {
    const above = rows[i - 1];
    const joined = joinWords(row);
    const numbers = row.cells.filter(holdsNumber).length;
    if (!above || !numbers || ![widthOf(joined), numbers].includes(widthOf(above))) return false;
    return !hasNumber(above) || weightRank(textOf(joined.cells[0])) > 1;
  });
  if (fitting.length !== 1 || rows.length !== 2) return fitting.length > 1;
  // Over a single band, a first word that is longer than the others may be a label.
  const [first = '', ...others] = rows[0]?.cells.map(textOf) ?? [];
  return others.length > 1 && others.some(({ length }) => length >= first.length);
}

/** A comma or a space between digits may separate two cells, or belong to one number. */
function isRival(first: Trial, other: Trial, head: string): boolean {
  if (first.separator === SPACE) {
    const named = other.rows.some((row) => !row.cells.every(holdsNumber));
    const better = other.rows.length > first.rows.length;
    return other.separator === SPACE_OUTSIDE_NUMBERS && (named || better);
  }
  const keepsCommas = [COLON, SPACE, SPACE_OUTSIDE_NUMBERS].includes(other.separator);
  if (first.separator !== COMMA || !keepsCommas || /\d, \d/.test(head)) return false;
  const isCut = (cell: InputCell, i: number, cells: InputCell[]): boolean =>
    typeof cell === 'string' && (!i || (/^\d/.test(cell) && /\d$/.test(textOf(cells[i - 1]))));
  return first.rows.every(({ cells }) => cells.every(isCut));
}

function symbolsOf({ rows }: Trial): string[] {
  return rows.filter((row) => widthOf(row) > 1).map(({ cells }) => textOf(cells[0]));
}

function labelOf({ rows }: Trial): string {
  const cells = rows[0]?.cells.slice(0, 4).map((cell) => show(textOf(cell))) ?? [];
  return cells.length > 1 ? cells.join(' and ') : `single numbers, such as ${cells.join()}`;
}

function option(one: Trial): Option<Separator> {
  const value = one.separator;
  const id = value === SPACE_OUTSIDE_NUMBERS ? 'spaced-thousands' : `${nameOfSeparator(value)}s`;
  return { id, label: labelOf(one), value };
}
