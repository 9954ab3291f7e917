import { InputError } from '../../../wasm/error.js';
import { invalid, show } from '../../model/failure.js';
import type { Dialogue } from '../common/dialogue.js';
import { odsSheets } from './ods.js';
import type { Sheet } from './sheet.js';
import { xlsxSheets } from './xlsx.js';
import { openZip } from './zip.js';

/** The cells of one sheet, between tabs. Undefined if the input is no workbook that can be read. */
export function workbookText(input: string | Uint8Array, dialogue: Dialogue): string | undefined {
  const sheets = typeof input === 'string' ? [] : sheetsOf(input);
  if (sheets.length === 0) return undefined;
  dialogue.seen.sheets = sheets.map(({ name }) => name);
  const filled = sheets.filter(({ text, hidden }) => text && !hidden);
  // A cover sheet may have a year on it.
  const likeliest =
    filled.find(({ numbers }) => numbers > 1) ?? filled.find(({ numbers }) => numbers) ?? filled[0];
  const place = dialogue.number('sheet') ?? (likeliest ? sheets.indexOf(likeliest) + 1 : 1);
  const sheet = sheets[place - 1];
  if (!sheet) throw invalid(`The workbook has no sheet ${place}.`);
  dialogue.seen.found.sheet = place;
  if (filled.some((other) => other !== sheet)) {
    dialogue.notes.push(`Read the sheet ${show(sheet.name)}.`);
  }
  sheets.forEach((other, i) => {
    if (other === sheet || other.hidden || other.numbers < 2) return;
    dialogue.offer('sheet', i + 1, `the sheet ${show(other.name)}`);
  });
  return sheet.text;
}

function sheetsOf(bytes: Uint8Array): Sheet[] {
  if (bytes.subarray(0, 4).join() !== '80,75,3,4') return [];
  try {
    const archive = openZip(bytes);
    return [...xlsxSheets(archive), ...odsSheets(archive)];
  } catch (error) {
    if (error instanceof InputError) throw error;
    // Damaged, and so left to the advice that any other document gets.
    return [];
  }
}
