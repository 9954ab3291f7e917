// The sheets of an Office Open XML workbook (ECMA-376).

import { type CellValue, Sheet, type Workbook } from './sheet.js';
import { type Attribute, visitXml } from './xml.js';
import type { Archive } from './zip.js';

const DAY_MS = 86_400_000;
/** The number of 1 January 1970, when a workbook counts its days from 1900 or from 1904. */
const [EPOCH_1900, EPOCH_1904] = [25_569, 24_107];
const MAX_COLUMNS = 16_384;
/** These elements hold guides to pronunciation and extensions, whose text is not the cell's. */
const BESIDE_TEXT = ['rPh', 'extLst'];

/** What the rest of the workbook says about the values of its cells. */
interface Context {
  strings: string[];
  /** For each style, whether it shows a number as a date or a time. */
  dates: boolean[];
  epoch: number;
  /** The writer asks the next program to calculate the formulas, because it did not. */
  uncalculated: boolean;
}

const isTrue = (value: string | undefined): boolean => value === '1' || value === 'true';

export function xlsxSheets(book: Workbook): Sheet[] {
  const path = relatedParts(book.archive, '').get('officeDocument') ?? 'xl/workbook.xml';
  const paths = relatedParts(book.archive, path);
  const part = (key: string | undefined): string => book.archive(paths.get(key) ?? '');
  const [strings, dates] = [sharedStrings(part('sharedStrings')), dateStyles(part('styles'))];
  const context = { strings, dates, epoch: EPOCH_1900, uncalculated: false };
  const ids = new Map<Sheet, string | undefined>();
  const open = (name: string, attribute: Attribute): void => {
    if (name === 'workbookPr' && isTrue(attribute('date1904'))) context.epoch = EPOCH_1904;
    if (name === 'calcPr') context.uncalculated = isTrue(attribute('fullCalcOnLoad'));
    if (name !== 'sheet') return;
    const sheet = new Sheet(attribute('name') ?? '', book);
    sheet.hidden = /hidden/i.test(attribute('state') ?? '');
    ids.set(sheet, attribute('id'));
  };
  visitXml(book.archive(path), { open });
  for (const [sheet, id] of ids) fill(sheet, part(id), context);
  return [...ids.keys()];
}

/** The paths of the parts to which the part at `path` refers, both by their id and by their type. */
function relatedParts(archive: Archive, path: string): Map<string | undefined, string> {
  const paths = new Map<string | undefined, string>();
  const open = (_: string, attribute: Attribute): void => {
    const { pathname } = new URL(attribute('Target') ?? '', `file:///${path}`);
    const target = decodeURI(pathname).slice(1);
    paths.set(attribute('Id'), target).set(attribute('Type')?.replace(/.*\//, ''), target);
  };
  visitXml(archive(path.replace(/[^/]*$/, '_rels/$&.rels')), { open });
  paths.delete(undefined);
  return paths;
}

/** Characters that XML cannot hold are written like `_x000D_`. */
function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, hex) => String.fromCharCode(Number(`0x${hex}`)));
}

function sharedStrings(xml: string): string[] {
  const strings: string[] = [];
  const runs: string[] = [];
  const close = (name: string, text: string): void => {
    if (name === 't') runs.push(text);
    if (name === 'si') strings.push(unescaped(runs.splice(0).join('')));
  };
  visitXml(xml, { close }, BESIDE_TEXT);
  return strings;
}

function dateStyles(xml: string): boolean[] {
  const formats = new Map<number, string>();
  const dates: boolean[] = [];
  const open = (name: string, attribute: Attribute): void => {
    const id = Number(attribute('numFmtId'));
    if (name === 'numFmt') formats.set(id, attribute('formatCode') ?? '');
    if (name !== 'xf') return;
    const code = formats.get(id)?.replace(/"[^"]*"|\[[^[\]]*\]|[\\_*]./g, '');
    const builtIn = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 58);
    dates.push(code === undefined ? builtIn && id !== 48 && id !== 49 : /[dmyh]/i.test(code));
  };
  visitXml(xml, { open }, ['cellStyleXfs', 'dxfs']);
  return dates;
}

/** The row and the column of a reference such as B3, counted from 0. */
function placeOf(reference = ''): [number, number] {
  const letters = [...reference.replace(/\d/g, '')];
  const column = letters.reduce((sum, letter) => sum * 26 + Number.parseInt(letter, 36) - 9, 0);
  return [Number(reference.slice(letters.length)) - 1, column - 1];
}

/** Makes a test of whether a place lies under a merged cell. Its rows must come in order. */
function coveredTest(xml: string): (row: number, column: number) => boolean {
  type Merge = [top: number, left: number, bottom: number, right: number];
  const merges: Merge[] = [];
  const open = (name: string, attribute: Attribute): void => {
    const [first, last] = (name === 'mergeCell' && attribute('ref')?.split(':')) || [];
    if (last) merges.push([...placeOf(first), ...placeOf(last)]);
  };
  if (xml.includes('mergeCell')) visitXml(xml, { open }, ['sheetData']);
  merges.sort(([a], [b]) => b - a);
  const latest = new Array<Merge | undefined>(merges.length && MAX_COLUMNS);
  return (row, column) => {
    for (let next = merges.at(-1); next && next[0] <= row; next = merges.at(-1)) {
      latest.fill(merges.pop(), next[1], next[3] + 1);
    }
    const [top, left, bottom = -1] = latest[column] ?? [];
    return row <= bottom && (row !== top || column !== left);
  };
}

function fill(sheet: Sheet, xml: string, { strings, dates, epoch, uncalculated }: Context): void {
  const isCovered = coveredTest(xml);
  let [row, hidden, column] = [-1, false, -1];
  let [type, style, value] = ['', 0, ''];
  let formula: string | undefined;
  const content = (): CellValue => {
    // A program that cannot calculate stores no value for a formula, or it stores 0.
    const pending = value === '' ? type === 'n' || uncalculated : value === '0' && uncalculated;
    if (formula !== undefined && pending) return { formula };
    if (type === 's') return strings[Number.parseInt(value, 10)] ?? '';
    if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
    if (type !== 'n' || value === '') return unescaped(value);
    // A spreadsheet turns a typed 1/2 into a date, whose day number must not pass for a weight.
    const date = dates[style] && new Date((Number(value) - epoch) * DAY_MS).toJSON();
    return date ? date.replace(/T00:00:00.*|\.\d+Z/, '') : Number(value);
  };
  const open = (name: string, attribute: Attribute): void => {
    if (name === 'row') [row, column] = [Number(attribute('r') ?? row + 2) - 1, -1];
    if (name === 'row') hidden = isTrue(attribute('hidden'));
    if (name !== 'c') return;
    column = Math.max(placeOf(attribute('r'))[1], column + 1);
    [type, style] = [attribute('t') ?? 'n', Number(attribute('s') ?? 0)];
    [value, formula] = ['', undefined];
  };
  const close = (name: string, text: string): void => {
    if (name === 'v' || name === 't') value += text;
    if (name === 'f') formula = text;
    if (name === 'c' && !isCovered(row, column)) sheet.put(column, content());
    if (name === 'row') sheet.endRow(row, hidden);
  };
  visitXml(xml, { open, close }, BESIDE_TEXT);
}
