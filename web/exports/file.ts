import { unpack } from '../../wasm/packed.js';
import { fieldsOf } from '../links/fields.js';
import { writeSaved } from '../links/saved.js';
import { invalid } from '../model/failure.js';
import type { Figure } from '../model/figure.js';
import type { PackedTable } from '../model/table.js';
import { titleOf } from '../state/examples.js';
import type { State } from '../state/state.js';
import { toCsv } from './csv.js';
import { dotOf } from './dot.js';
import type { Exhibit } from './exhibit.js';
import { pngOf } from './png.js';
import { svgOf } from './svg.js';
import { tikzOf } from './tikz.js';

export type Format = 'svg' | 'png' | 'tex' | 'dot' | 'csv' | 'json';

export interface ExportRequest {
  format: Format;
  state: State;
  table: PackedTable | undefined;
  /** The view's result, which a saved example holds, and a CSV where no exhibit suits it. */
  figure: Figure | undefined;
  /** What every other format holds. */
  exhibit: Exhibit | undefined;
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

/** A picture has no graph, and only a tree with weights has a table of codewords. */
export function suits(format: Format, exhibit: Exhibit | undefined): boolean {
  if (!exhibit) return true;
  if ('figure' in exhibit) return format !== 'csv' || Boolean(exhibit.figure.weights);
  return format !== 'csv' && format !== 'dot';
}

function textOf({
  format,
  state,
  table,
  figure,
  exhibit,
}: ExportRequest & { format: keyof typeof TYPES }): string {
  if (format === 'svg') return svgOf(present(exhibit));
  if (format === 'tex') return tikzOf(present(exhibit));
  const tree = exhibit && 'figure' in exhibit ? exhibit : undefined;
  if (format === 'dot') return dotOf(present(tree));
  if (format === 'csv') return csvOf(present(tree?.figure ?? figure));
  const fields = fieldsOf({ ...state, embed: '0' }, table);
  return writeSaved(present(fields), figure?.asks === 'range' ? undefined : figure?.words, table);
}

function present<T>(value: T | undefined): T {
  if (value === undefined)
    throw invalid('There is nothing to export until the input gives a result.');
  return value;
}

export async function exportFile(request: ExportRequest): Promise<Blob> {
  const { format, exhibit } = request;
  return format === 'png'
    ? pngOf(present(exhibit))
    : new Blob([textOf({ ...request, format })], { type: TYPES[format] });
}

/** The example's title, its D, and what tells this file from the example's others. */
export function fileNameOf(state: State, format: Format, part = ''): string {
  const step = !['json', 'csv'].includes(format) && state.view === 'build' && state.tab === 'steps';
  const words = [
    titleOf(state)
      .replace(/\.\w+$/, '')
      .slice(0, 60),
    state.ones && `d${state.ones.slice(0, 9)}`,
    step ? `step ${Number.parseInt(state.step, 10) || 1}` : '',
    part,
  ];
  const letters = words.join(' ').toLowerCase().replaceAll('’', '');
  return `${letters.match(/[\p{L}\p{M}\p{N}]+/gu)?.join('-') ?? 'few-ones'}.${format}`;
}
