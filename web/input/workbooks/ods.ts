// The sheets of an OpenDocument spreadsheet.

import { checkUnpacked } from '../limits.js';
import { type CellValue, Sheet, type Workbook } from './sheet.js';
import { type Attribute, visitXml } from './xml.js';

/** Comments and drawings stand inside cells, and have paragraphs too. */
const BESIDE_CELLS = ['annotation', 'frame', 'custom-shape', 'shapes', 'dde-links'];
const BLANKS: Record<string, string> = { s: ' ', tab: '\t', 'line-break': '\n' };

export function odsSheets(book: Workbook): Sheet[] {
  if (!book.archive('mimetype').includes('spreadsheet')) return [];
  const sheets: Sheet[] = [];
  const hiddenStyles = new Set<string | undefined>();
  let style: string | undefined;
  let [row, rows, hidden, column, columns] = [0, 1, false, 0, 1];
  let value: CellValue | undefined;
  let formula: string | undefined;
  let [shown, paragraphs, inParagraph] = ['', 0, false];

  const open = (name: string, attribute: Attribute, text: string): void => {
    if (inParagraph) shown += text;
    if (name === 'style') style = attribute('name');
    if (name === 'table-properties' && attribute('display') === 'false') hiddenStyles.add(style);
    if (name === 'table') {
      const sheet = new Sheet(attribute('name') ?? '', book);
      sheet.hidden = hiddenStyles.has(attribute('style-name'));
      sheets.push(sheet);
      row = 0;
    } else if (name === 'table-row') {
      [rows, column] = [Number(attribute('number-rows-repeated') ?? 1), 0];
      hidden = /collapse|filter/.test(attribute('visibility') ?? '');
    } else if (name.endsWith('table-cell')) {
      columns = Number(attribute('number-columns-repeated') ?? 1);
      const numeric = /float|percentage|currency/.test(attribute('value-type') ?? '');
      value = numeric && attribute('value') ? Number(attribute('value')) : attribute('date-value');
      formula = attribute('formula')?.replace(/^\w*:?=|[[\]]|(?<=[[:])\./g, '');
      [shown, paragraphs] = ['', 0];
    } else if (name === 'p') {
      if (paragraphs++) shown += '\n';
      inParagraph = true;
    } else if (Object.hasOwn(BLANKS, name)) {
      const times = Number(attribute('c') ?? 1);
      checkUnpacked(shown.length + times);
      shown += BLANKS[name]?.repeat(times);
    }
  };
  const close = (name: string, text: string): void => {
    if (inParagraph) shown += text;
    if (name === 'p') inParagraph = false;
    // A `covered-table-cell` lies under a merged cell, so its contents are left out.
    if (name === 'table-cell') {
      // A formula that failed may have the value 0.
      if (value === 0 && /^(?:#[A-Z]|Err:)/.test(shown)) value = shown;
      sheets.at(-1)?.put(column, value ?? (formula && !paragraphs ? { formula } : shown), columns);
    } else if (name === 'table-row') {
      sheets.at(-1)?.endRow(row, hidden, rows);
      row += rows;
    }
    if (name.endsWith('table-cell')) column += columns;
  };
  visitXml(book.archive('content.xml'), { open, close }, BESIDE_CELLS);
  return sheets;
}
