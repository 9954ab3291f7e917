// Builds small workbooks, so that a test can show what is unusual about each.

import { strToU8, zipSync } from 'fflate';

export function zip(parts, encode = strToU8) {
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, encode(text)])),
  );
}

const relationships = (targets) =>
  `<Relationships>${targets.map(([type, target], i) => `<Relationship Id="r${i}" Type="urn:/${type}" Target="${target}"/>`).join('')}</Relationships>`;

/** A cell is a number, XML text, `{ formula, value }`, or null for a gap. */
function xlsxCell(cell, place) {
  if (cell === null) return '';
  if (typeof cell === 'string') return `<c r="${place}" t="inlineStr"><is><t>${cell}</t></is></c>`;
  if (typeof cell === 'number') return `<c r="${place}"><v>${cell}</v></c>`;
  return `<c r="${place}"><f>${cell.formula}</f><v>${cell.value ?? ''}</v></c>`;
}

/** `sheets` has the rows of each sheet by its name. `hidden` and `merges` apply to every sheet. */
export function xlsxParts(sheets, { folder = 'xl/', hidden = [], merges = [], recalculate } = {}) {
  const names = Object.keys(sheets);
  const rowXml = (cells, i) =>
    `<row r="${i + 1}" hidden="${Number(hidden.includes(i + 1))}">${cells.map((cell, j) => xlsxCell(cell, 'ABCDE'[j] + (i + 1))).join('')}</row>`;
  const merged = merges.map((range) => `<mergeCell ref="${range}"/>`).join('');
  const sheetXml = (rows) =>
    `<?xml version="1.0"?>\r\n<worksheet><sheetData>${rows.map(rowXml).join('')}</sheetData><mergeCells>${merged}</mergeCells></worksheet>`;
  const listed = names.map((name, i) => `<sheet name="${name}" r:id="r${i}"/>`).join('');
  return {
    '[Content_Types].xml': '<Types/>',
    '_rels/.rels': relationships([['officeDocument', `${folder}book.xml`]]),
    [`${folder}book.xml`]: `<workbook><sheets>${listed}</sheets><calcPr${recalculate ? ' fullCalcOnLoad="1"' : ''}/></workbook>`,
    [`${folder}_rels/book.xml.rels`]: relationships(
      names.map((_, i) => ['worksheet', `sheets/${i}.xml`]),
    ),
    ...Object.fromEntries(
      names.map((name, i) => [`${folder}sheets/${i}.xml`, sheetXml(sheets[name])]),
    ),
  };
}

export const xlsx = (rows, options) => zip(xlsxParts({ Counts: rows }, options));

/** A cell may also be `{ covered }`, which lies under a merged cell. */
function odsCell(cell, tag = 'table-cell') {
  if (cell.covered) return odsCell(cell.covered, 'covered-table-cell');
  if (cell.formula) return `<table:${tag} table:formula="of:=${cell.formula}"/>`;
  const value = typeof cell === 'number' ? ` office:value-type="float" office:value="${cell}"` : '';
  return `<table:${tag}${value}><text:p>${cell}</text:p></table:${tag}>`;
}

export function ods(rows, { hidden = [] } = {}) {
  const rowXml = (cells, i) =>
    `<table:table-row table:visibility="${hidden.includes(i + 1) ? 'filter' : 'visible'}">${cells.map((cell) => odsCell(cell)).join('')}</table:table-row>`;
  return zip({
    mimetype: 'application/vnd.oasis.opendocument.spreadsheet',
    'content.xml': `<office:document-content><table:table table:name="Counts">${rows.map(rowXml).join('')}</table:table></office:document-content>`,
  });
}
