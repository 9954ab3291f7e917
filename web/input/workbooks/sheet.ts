import { checkUnpacked } from '../common/limits.js';
import { isNumber } from '../common/spelling.js';

/** A sheet as lines of cells between tabs, so that it is read like any pasted table. */
export class Sheet {
  text = '';
  hidden = false;
  /** How many cells hold a number. */
  numbers = 0;
  private cells = '';
  private numbersInRow = 0;
  private column = 0;
  private row = 0;

  /** The sheets of a workbook share `size`, since repeated cells can take any room. */
  constructor(
    readonly name: string,
    private readonly size: { total: number },
  ) {}

  /** Columns and rows count from 0, and come in order. */
  put(column: number, value: string | number, repeats = 1): void {
    if (value === '') return;
    const text = String(value);
    // Quotes mark text such as 007 as a symbol, and keep a cell from being split or passed over.
    const quoted = typeof value === 'string' && (/["\t\r\n]|^['‘“#/]/.test(text) || isNumber(text));
    const cell = quoted ? `"${text.replaceAll('"', '""')}"` : text;
    this.cells += this.repeat('\t', column - this.column) + cell;
    this.cells += this.repeat(`\t${cell}`, repeats - 1);
    this.column = column + repeats - 1;
    this.size.total += cell.length;
    if (/(?:^|[\s,;:=])\.?\d/.test(text)) this.numbersInRow += repeats;
  }

  endRow(row: number, repeats = 1): void {
    if (!this.cells) return;
    this.text += this.repeat('\n', row - this.row) + this.cells;
    this.text += this.repeat(`\n${this.cells}`, repeats - 1);
    this.numbers += this.numbersInRow * repeats;
    [this.cells, this.numbersInRow, this.column, this.row] = ['', 0, 0, row + repeats - 1];
  }

  private repeat(text: string, times: number): string {
    this.size.total += text.length * times;
    checkUnpacked(this.size.total);
    return text.repeat(times);
  }
}
