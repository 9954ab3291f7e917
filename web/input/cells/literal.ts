// Parses what JSON, Python, NumPy and R write between brackets. `JSON.parse` would not do even for
// JSON: it reorders keys that are digits, drops repeated ones and rounds numbers silently.

import { invalid, show } from '../../model/failure.js';
import { checkCells, checkRows } from '../limits.js';
import { type InputCell, textOf } from '../table/cell.js';
import { lineCounter } from '../tokens/lines.js';
import { escapedQuote, isQuoteMark } from '../tokens/quotes.js';

/** A cell, or the items between a pair of brackets. */
export interface Value {
  line: number;
  key: string | undefined;
  cell: InputCell;
  items: Value[] | undefined;
}

const PREAMBLE = /^(?:\s|(?:# +\D|\/\/|```).*|\/\*.*?\*\/)*/;
const OPENING = /^(?:[\w$. ]{1,80}(?:=|<-) *)?[\w.]{0,40}[[{(]/;
/** A bracket with a weight after it is the first row of a table of characters. */
const BRACKET_ROW = /^[[{(][ \t,;:=]+[\d.]+%?[ \t]*[\r\n]/;
const SURELY_LITERAL = /^[^[{(]*[[{(]\s*(?:["'[{(]|\w+ ?:|[\d.]+,? [\d.]*,? )/;
const CLOSING: Record<string, string> = { '[': ']', '{': '}', '(': ')' };
const BLANKS = /[\s,;]*/y;
const COMMENT = /(?:# |\/\/|```).*|\/\*[^*]*\*\//y;
const WORD = /<class '[\w.]+'>|[^\s,;:=<[\]{}()"']*/y;
const KEY_MARK = /\s*(?:=>|<-|[:=])\s*/y;
const MAX_DEPTH = 32;

class Malformed extends Error {}

/** Returns undefined for other text that begins with a bracket, such as `[UNK] 5`. */
export function parseLiteral(text: string): Value[] | undefined {
  const head = text.slice(0, 4096).replace(PREAMBLE, '');
  if (!OPENING.test(head) || BRACKET_ROW.test(head)) return undefined;
  const parser = new Parser(text);
  try {
    const values = parser.items(undefined, 0);
    return values.every(({ items }) => items) ? values : undefined;
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    if (SURELY_LITERAL.test(head)) throw invalid(error.message);
    return undefined;
  }
}

class Parser {
  private at = 0;
  private count = 0;
  private readonly lineAt: (position: number) => number;

  constructor(private readonly text: string) {
    this.lineAt = lineCounter(text);
  }

  items(closing: string | undefined, depth: number): Value[] {
    if (depth > MAX_DEPTH) throw this.fault('the brackets are nested too deeply');
    const items: Value[] = [];
    for (;;) {
      const gap = this.take(BLANKS);
      if (this.take(COMMENT)) continue;
      if (/,\s*,/.test(gap)) throw this.fault('a value is missing between two commas');
      if (this.text[this.at] === closing) break;
      if (this.at >= this.text.length) throw this.fault(`the text ends before its “${closing}”`);
      let value = this.value(depth);
      if (this.take(KEY_MARK)) {
        const tuple = value.items?.map(({ cell }) => textOf(cell)).join(', ');
        const key = tuple === undefined ? textOf(value.cell) : `(${tuple})`;
        value = this.value(depth);
        value.key = key;
      }
      // The words before a name are declarations, such as `const`.
      if (depth === 0 && /^(?:const|let|var)$/.test(textOf(value.cell))) continue;
      if (depth === 0 && !value.items)
        throw this.fault(`${show(textOf(value.cell))} is outside the brackets`);
      checkRows(items.push(value));
      // A value takes about the memory of two cells.
      checkCells(2 * ++this.count);
    }
    this.at++;
    return items.slice();
  }

  private value(depth: number): Value {
    const value: Value = { line: this.lineAt(this.at), key: undefined, cell: '', items: undefined };
    const word = isQuoteMark(this.text[this.at]) ? '' : this.take(WORD);
    const next = this.text[this.at] ?? '';
    const closing = CLOSING[next];
    if (closing && (word === '' || next === '(')) {
      this.at++;
      const items = this.items(closing, depth + 1);
      const [first, second] = items;
      // These calls make one number: Fraction(1, 3), np.int64(45), Decimal('0.5').
      if (word === 'Fraction' && first && second)
        value.cell = `${textOf(first.cell)}/${textOf(second.cell)}`;
      else if (word && first && !second && !first.items && first.key === undefined) {
        value.cell = first.cell;
      } else value.items = word ? contents(items) : items;
    } else if (isQuoteMark(next) && /^[bu]?$/.test(word)) {
      const quote = escapedQuote(this.text, this.at);
      if (!quote) throw this.fault('a quotation mark is not closed');
      this.at = quote.end;
      value.cell = { quoted: quote.quoted };
    } else if (word) value.cell = word.replace(/^(\d+)L$/, '$1');
    else throw this.fault(next ? `a value should come before ${show(next)}` : 'a value is missing');
    return value;
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return '';
    const start = this.at;
    this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  private fault(cause: string): Malformed {
    return new Malformed(`Line ${this.lineAt(this.at)}: ${cause}.`);
  }
}

/** What a call such as `array([…], dtype=int)` or `defaultdict(<class 'int'>, {…})` holds. */
function contents(items: Value[]): Value[] {
  const data = items.filter(({ key, cell }) => key !== 'dtype' && !/^<class /.test(textOf(cell)));
  return (data.length === 1 && data[0]?.items) || data;
}
