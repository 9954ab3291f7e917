// The sheets of an OpenDocument spreadsheet.

import { checkUnpacked } from '../common/limits.js';
import { Sheet } from './sheet.js';
import { visitXml } from './xml.js';
import type { Archive } from './zip.js';

/** Comments and drawings stand inside cells, and have paragraphs too. */
const BESIDE_CELLS = ['annotation', 'frame', 'custom-shape', 'shapes', 'dde-links'];
const BLANKS: Record<string, string> = { s: ' ', tab: '\t', 'line-break': '\n' };

export function odsSheets(archive: Archive): Sheet[] {
  if (!archive('mimetype').includes('spreadsheet')) return [];
  const sheets: Sheet[] = [];
  const size = { total: 0 };
  const hiddenStyles = new Set<string | undefined>();
  let style: string | undefined;
  let [row, rows, column, columns] = [0, 1, 0, 1];
  let value: string | number | undefined;
  let [shown, paragraphs, inParagraph] = ['', 0, false];

  const open = (name: string, attribute: (name: string) => string | undefined): void => {
    if (name === 'style') style = attribute('name');
    if (name === 'table-properties' && attribute('display') === 'false') hiddenStyles.add(style);
    if (name === 'table') {
      const sheet = new Sheet(attribute('name') ?? '', size);
      sheet.hidden = hiddenStyles.has(attribute('style-name'));
      sheets.push(sheet);
      row = 0;
    } else if (name === 'table-row') {
      [rows, column] = [Number(attribute('number-rows-repeated') ?? 1), 0];
    } else if (name.endsWith('table-cell')) {
      columns = Number(attribute('number-columns-repeated') ?? 1);
      const numeric = /float|percentage|currency/.test(attribute('value-type') ?? '');
      value = numeric ? Number(attribute('value')) : attribute('date-value');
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
  const close = (name: string): void => {
    if (name === 'p') inParagraph = false;
    if (name.endsWith('table-cell')) {
      // A formula that failed may have the value 0.
      const failed = value === 0 && /^(?:#[A-Z]|Err:)/.test(shown);
      sheets.at(-1)?.put(column, failed ? shown : (value ?? shown), columns);
      column += columns;
    } else if (name === 'table-row') {
      sheets.at(-1)?.endRow(row, rows);
      row += rows;
    }
  };
  const text = (piece: string): void => {
    if (inParagraph) shown += piece;
  };
  visitXml(archive('content.xml'), { open, close, text }, BESIDE_CELLS);
  return sheets;
}
