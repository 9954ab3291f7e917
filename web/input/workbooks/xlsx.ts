// The sheets of an Office Open XML workbook (ECMA-376).

import { Sheet } from './sheet.js';
import { visitXml } from './xml.js';
import type { Archive } from './zip.js';

const DAY_MS = 86_400_000;
/** 1 January 1970, as a workbook counts days from 1900, and from 1904. */
const EPOCHS = [25_569, 24_107];

interface Book {
  strings: string[];
  /** For each style, whether it shows a number as a date or a time. */
  dates: boolean[];
  epoch: number;
}

export function xlsxSheets(archive: Archive): Sheet[] {
  const paths = new Map<string | undefined, string>();
  visitXml(archive('xl/_rels/workbook.xml.rels'), {
    open(_, attribute) {
      const path = `xl/${attribute('Target')}`.replace('xl//', '');
      paths.set(attribute('Id'), path).set(attribute('Type')?.replace(/.*\//, ''), path);
    },
  });
  const part = (key: string | undefined): string => archive(paths.get(key) ?? '');
  const book = {
    strings: sharedStrings(part('sharedStrings')),
    dates: dateStyles(part('styles')),
    epoch: 0,
  };
  const sheets: Sheet[] = [];
  const size = { total: 0 };
  visitXml(archive('xl/workbook.xml'), {
    open(name, attribute) {
      if (name === 'workbookPr' && /1|true/.test(attribute('date1904') ?? '')) book.epoch = 1;
      if (name !== 'sheet') return;
      const sheet = new Sheet(attribute('name') ?? '', size);
      sheet.hidden = /hidden/i.test(attribute('state') ?? '');
      fill(sheet, part(attribute('id')), book);
      sheets.push(sheet);
    },
  });
  return sheets;
}

/** Characters that XML cannot hold are written like `_x000D_`. */
function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, hex) => String.fromCharCode(Number(`0x${hex}`)));
}

/** Calls `close` with the text of each element, and passes over guides to pronunciation. */
function visitTexts(
  xml: string,
  close: (name: string, text: string) => void,
  open?: (name: string, attribute: (name: string) => string | undefined) => void,
): void {
  let text = '';
  visitXml(
    xml,
    {
      open(name, attribute) {
        text = '';
        open?.(name, attribute);
      },
      text(piece) {
        text += piece;
      },
      close: (name) => close(name, text),
    },
    ['rPh', 'extLst'],
  );
}

function sharedStrings(xml: string): string[] {
  const strings: string[] = [];
  let runs = '';
  visitTexts(xml, (name, text) => {
    if (name === 't') runs += text;
    if (name !== 'si') return;
    strings.push(unescaped(runs));
    runs = '';
  });
  return strings;
}

function dateStyles(xml: string): boolean[] {
  const formats = new Map<number, string>();
  const dates: boolean[] = [];
  const open = (name: string, attribute: (name: string) => string | undefined): void => {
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

function fill(sheet: Sheet, xml: string, { strings, dates, epoch }: Book): void {
  let [row, column] = [-1, -1];
  let cell = { type: '', style: 0, value: '', formula: '' };
  const content = (): string | number => {
    const { type, style, value, formula } = cell;
    if (type === 's') return strings[Number.parseInt(value, 10)] ?? '';
    if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
    if (type !== 'n') return unescaped(value);
    // A program that writes formulas leaves their values to the next spreadsheet that opens them.
    if (!value) return formula && `=${formula}`;
    // A spreadsheet turns a typed 1/2 into a date, whose day number must not pass for a weight.
    const date = dates[style] && new Date((Number(value) - (EPOCHS[epoch] ?? 0)) * DAY_MS).toJSON();
    return date ? date.replace(/T00:00:00.*|\.\d+Z/, '') : Number(value);
  };
  visitTexts(
    xml,
    (name, text) => {
      if (name === 'v' || name === 't') cell.value += text;
      if (name === 'f') cell.formula = text;
      if (name === 'c') sheet.put(column, content());
      if (name === 'row') sheet.endRow(row);
    },
    (name, attribute) => {
      if (name === 'row') [row, column] = [Number(attribute('r') ?? row + 2) - 1, -1];
      if (name !== 'c') return;
      const letters = [...(attribute('r')?.replace(/\d/g, '') ?? '')];
      const place = letters.reduce((sum, letter) => sum * 26 + Number.parseInt(letter, 36) - 9, 0);
      column = place ? place - 1 : column + 1;
      cell = {
        type: attribute('t') ?? 'n',
        style: Number(attribute('s') ?? 0),
        value: '',
        formula: '',
      };
    },
  );
}
