import { unpack } from '../../wasm/packed.js';
import { fieldsOf } from '../links/fields.js';
import { writeSaved } from '../links/saved.js';
import { invalid } from '../model/failure.js';
import type { Figure } from '../model/figure.js';
import type { PackedTable } from '../model/table.js';
import type { State } from '../state/state.js';
import { toCsv } from './csv.js';
import { dotOf } from './dot.js';
import { pngOf } from './png.js';
import { svgOf } from './svg.js';
import { tikzOf } from './tikz.js';

export type Format = 'svg' | 'png' | 'tex' | 'dot' | 'csv' | 'json';

export interface ExportRequest {
  format: Format;
  state: State;
  table: PackedTable | undefined;
  figure: Figure | undefined;
}

const TYPES = {
  svg: 'image/svg+xml',
  tex: 'text/x-tex',
  dot: 'text/vnd.graphviz',
  csv: 'text/csv',
  json: 'application/json',
};

function csvOf({ symbols, weights, words }: Figure): string {
  if (!weights) throw invalid('This view has no weights to put in a table.');
  // Excel reads UTF-8 only after a byte-order mark.
  return `\ufeff${toCsv({ symbols: unpack(symbols), weights, codewords: unpack(words) })}`;
}

function textOf({
  format,
  state,
  table,
  figure,
}: ExportRequest & { format: keyof typeof TYPES }): string {
  if (format !== 'json')
    return { svg: svgOf, tex: tikzOf, dot: dotOf, csv: csvOf }[format](present(figure));
  const fields = fieldsOf({ ...state, embed: '0' }, table);
  return writeSaved(present(fields), figure?.asks === 'range' ? undefined : figure?.words);
}

function present<T>(value: T | undefined): T {
  if (value === undefined)
    throw invalid('There is nothing to export until the input gives a result.');
  return value;
}

export async function exportFile(request: ExportRequest): Promise<Blob> {
  const { format, figure } = request;
  return format === 'png'
    ? pngOf(present(figure))
    : new Blob([textOf({ ...request, format })], { type: TYPES[format] });
}
