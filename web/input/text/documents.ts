import { invalid } from '../../model/failure.js';

const WORKBOOK =
  'This is a spreadsheet workbook. Only an undamaged .xlsx or .ods can be read, and only as a table. Copy its cells and paste them here, or save it as CSV.';
const DOCUMENT =
  'This is a word processor’s document. Copy its table or text and paste it here, or save it as plain text.';
const OFFICE =
  'This is an old or locked Excel workbook, or another Office file. Copy its cells and paste them here, or save it as CSV or .xlsx.';
const PDF = 'This is a PDF. Copy its table or text and paste it here.';
const ZIP = 'This is a ZIP archive. Unpack it, and open a file from it.';

/** The first bytes as one character each, which is how signatures are written. */
function start(input: string | Uint8Array): string {
  return typeof input === 'string'
    ? input.slice(0, 4096)
    : String.fromCharCode(...input.subarray(0, 4096));
}

/** What to do instead, if the input is a document whose contents cannot be read here. */
export function documentAdvice(input: string | Uint8Array): string | undefined {
  const head = start(input);
  if (/^%PDF-\d/.test(head)) return PDF;
  if (head.startsWith('{\\rtf')) return DOCUMENT;
  if (head.startsWith('\xd0\xcf\x11\xe0')) return OFFICE;
  // Excel 2 to 4 wrote bare records, the first of which is 0x09, a version and a short length.
  if (/^\t\p{Cc}\p{Cc}\0\0\0/u.test(head) || head.startsWith('\t\0\x04\0')) return WORKBOOK;
  if (!head.startsWith('PK\x03\x04')) return undefined;
  if (/word\/|opendocument\.text/.test(head)) return DOCUMENT;
  return /xl\/|spreadsheet|Content_Types|\.iwa/.test(head) ? WORKBOOK : ZIP;
}

export function refuseDocuments(input: string | Uint8Array): void {
  const advice = documentAdvice(input);
  if (advice) throw invalid(advice);
}

/** Whether the advice is for a ZIP file that shows no sign of being a document. */
export function isArchive(advice: string): boolean {
  return advice === ZIP;
}
