import { InputError } from '../../../wasm/error.js';
import { invalid, show } from '../../model/failure.js';
import { type Dialogue, showSome } from '../reading/dialogue.js';
import { bestOf } from '../reading/ranking.js';
import { odsSheets } from './ods.js';
import type { Sheet } from './sheet.js';
import { xlsxSheets } from './xlsx.js';
import { openZip } from './zip.js';

/** The sheet to read. The result is undefined if the input is no workbook that can be read. */
export function chosenSheet(input: string | Uint8Array, dialogue: Dialogue): Sheet | undefined {
  const skipsHiddenRows = dialogue.setting('hidden', ['kept', 'skipped']) === 'skipped';
  const sheets = typeof input === 'string' ? [] : sheetsOf(input, skipsHiddenRows);
  if (sheets.length === 0) return undefined;
  dialogue.report?.({ sheets: sheets.map(({ name }) => name) });
  const [likeliest] = bestOf(sheets, {
    'is visible and not empty': ({ text, hidden }) => text !== '' && !hidden,
    'has more numbers than a cover sheet with a year': ({ numbers }) => numbers > 1,
    'has a number': ({ numbers }) => numbers > 0,
  });
  const place = dialogue.number('sheet') ?? sheets.indexOf(likeliest as Sheet) + 1;
  const sheet = sheets[place - 1];
  if (!sheet) throw invalid(`The workbook has no sheet ${place}.`);
  dialogue.report?.({ found: { sheet: place } });
  if (sheets.some((other) => other !== sheet && other.text && !other.hidden)) {
    dialogue.notes.push(`Read the sheet ${show(sheet.name)}.`);
  }
  const lines = showSome(sheet.hiddenRows.map(({ line }) => String(line)));
  if (lines) dialogue.report?.({ found: { hidden: skipsHiddenRows ? 'skipped' : 'kept' } });
  if (skipsHiddenRows) dialogue.skip('the hidden rows', sheet.hiddenRows);
  else if (lines) {
    dialogue.notes.push(`Also read the rows that are hidden or filtered out (row ${lines}).`);
    dialogue.offer('hidden', 'skipped', 'only the visible rows');
  }
  sheets.forEach((other, i) => {
    if (other === sheet || other.hidden || other.numbers < 2) return;
    dialogue.offer('sheet', i + 1, `the sheet ${show(other.name)}`);
  });
  return sheet;
}

function sheetsOf(bytes: Uint8Array, skipsHiddenRows: boolean): Sheet[] {
  if (bytes.subarray(0, 4).join() !== '80,75,3,4') return [];
  try {
    const book = { archive: openZip(bytes), skipsHiddenRows, size: 0 };
    return [...xlsxSheets(book), ...odsSheets(book)];
  } catch (error) {
    if (error instanceof InputError) throw error;
    // The workbook is damaged, so it gets the advice that any other document gets.
    return [];
  }
}
