const WORKBOOK =
  'This is a spreadsheet workbook. Few Ones reads .xlsx and .ods files only as tables, and only if they are not damaged. Copy its cells and paste them here, or save it as CSV.';
const DOCUMENT =
  'This is a word processor’s document. Copy its table or text and paste it here, or save it as plain text.';
const OFFICE =
  'This is an old or locked Excel workbook, or another Office file. Copy its cells and paste them here, or save it as CSV or .xlsx.';
const PDF = 'This is a PDF. Copy its table or text and paste it here.';
export const ZIP = 'This is a ZIP archive. Unpack it, and open a file from it.';

/** What to do instead, if the input is a document whose contents cannot be read here. */
export function documentAdvice(input: string | Uint8Array): string | undefined {
  // Signatures are written with one character for each byte.
  const start = input.slice(0, 4096);
  const head = typeof start === 'string' ? start : String.fromCharCode(...start);
  if (/^%PDF-\d/.test(head)) return PDF;
  if (head.startsWith('{\\rtf')) return DOCUMENT;
  if (head.startsWith('\xd0\xcf\x11\xe0')) return OFFICE;
  // Excel 2 to 4 wrote bare records, the first of which is 0x09, a version and a short length.
  if (/^\t\p{Cc}\p{Cc}\0\0\0/u.test(head) || head.startsWith('\t\0\x04\0')) return WORKBOOK;
  if (!head.startsWith('PK\x03\x04')) return undefined;
  if (/word\/|opendocument\.text/.test(head)) return DOCUMENT;
  return /xl[/\\]|spreadsheet|Content_Types|\.iwa/.test(head) ? WORKBOOK : ZIP;
}
