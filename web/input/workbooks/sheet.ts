import { checkRows, checkUnpacked } from '../limits.js';
import { holdsNumber } from '../table/cell.js';
import type { Row } from '../table/row.js';
import { isNumber, UNCALCULATED } from '../tokens/numerals.js';
import type { Archive } from './zip.js';

/** What the sheets of one workbook share. */
export interface Workbook {
  archive: Archive;
  skipsHiddenRows: boolean;
  /** The size of all the sheets as text. Repeated cells could otherwise take any amount of room. */
  size: number;
}

export type CellValue = string | number | { formula: string };

/** A sheet as lines of cells with tabs between them, so that it is read like any pasted table. */
export class Sheet {
  text = '';
  hidden = false;
  /** The rows that a filter or the user has hidden. */
  readonly hiddenRows: Row[] = [];
  /** These count the cells that are numbers, and the cells that only contain one. */
  private readonly counts = { numbers: 0, mentions: 0 };
  private hasColumns = false;
  private cells = '';
  private column = 0;
  private row = 0;

  constructor(
    readonly name: string,
    private readonly book: Workbook,
  ) {}

  /** “Table 1” is no weight, but a single column may hold whole lines such as “a,45”. */
  get numbers(): number {
    return this.counts.numbers + (this.hasColumns ? 0 : this.counts.mentions);
  }

  /** Columns and rows count from 0, and come in order. */
  put(column: number, value: CellValue, repeats = 1): void {
    if (value === '') return;
    const text =
      typeof value === 'object' ? UNCALCULATED + value.formula.replace(/\s/g, ' ') : String(value);
    // Quotes mark text such as 007 as a symbol, and keep a cell from being split or passed over.
    const quoted = typeof value === 'string' && (/["\t\r\n]|^['‘“#/]/.test(text) || isNumber(text));
    const cell = quoted ? `"${text.replaceAll('"', '""')}"` : text;
    this.hasColumns ||= this.cells !== '';
    this.cells += this.repeat('\t', column - this.column) + cell;
    this.cells += this.repeat(`\t${cell}`, repeats - 1);
    this.column = column + repeats - 1;
    this.book.size += cell.length;
    if (holdsNumber(text)) this.counts.numbers += repeats;
    else if (/(?:^|[\s,;:=])\.?\d/.test(text)) this.counts.mentions += repeats;
  }

  endRow(row: number, hidden: boolean, repeats = 1): void {
    const { cells } = this;
    [this.cells, this.column] = ['', 0];
    if (!cells) return;
    for (let i = 1; hidden && i <= repeats; i++) {
      checkRows(this.hiddenRows.push({ line: row + i, cells: cells.split('\t') }));
    }
    if (hidden && this.book.skipsHiddenRows) return;
    this.text += this.repeat('\n', row - this.row) + cells + this.repeat(`\n${cells}`, repeats - 1);
    this.row = row + repeats - 1;
  }

  private repeat(text: string, times: number): string {
    this.book.size += text.length * times;
    checkUnpacked(this.book.size);
    return text.repeat(times);
  }
}
