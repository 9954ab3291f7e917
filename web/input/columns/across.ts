// Tables that are printed across, with the symbols in one row and the weights under them.

import { invalid } from '../../model/failure.js';
import { joinWords } from '../cells/repairs.js';
import { checkCells, checkRows } from '../limits.js';
import type { Dialogue } from '../reading/dialogue.js';
import { holdsNumber, type InputCell, isFilled, textOf } from '../table/cell.js';
import { isCounting } from '../table/column.js';
import type { InputGrid } from '../table/entries.js';
import { hasNumber, type Row, widthOf } from '../table/row.js';
import { isSymbolName, weightRank } from '../tokens/vocabulary.js';

/** A table with more rows than this runs down, however wide it is. */
const MAX_ROWS = 200;

const label = (row: Row): string => textOf(row.cells.find(isFilled));
const filled = (row: Row): InputCell[] => row.cells.filter(isFilled);
const numbersIn = (row: Row): number => row.cells.filter(holdsNumber).length;
/** In a row of numbers, one cell may be a label and a few may be mistyped. */
const isNumberRow = (row: Row): boolean => numbersIn(row) >= Math.max(2, filled(row).length / 2);

/** Turns a table that runs across, so that it has one row for each symbol. */
export function turnDown(grid: InputGrid, dialogue: Dialogue): InputGrid {
  const forced = dialogue.setting('layout') === 'across';
  if (grid.rows.length > MAX_ROWS && !forced) return grid;
  const spaced = grid.separator === ' ';
  const start = symbolRow(grid.rows);
  const [top, ...rest] = start < 0 && !forced ? [] : grid.rows.slice(Math.max(start, 0));
  const titles = grid.rows.slice(0, Math.max(start, 0));
  const isEntry = (row: Row): boolean => widthOf(row) === widthOf(top ?? row) && hasNumber(row);
  if (!top || rest.length === 0 || (titles.some(isEntry) && !forced)) return grid;
  const under = spaced ? rest.map(joinLabel) : rest;
  const all = [top, ...under];
  const blocks =
    wrappedBlocks(all) ?? labelledBands(all) ?? ((forced || runsAcross(top, under)) && [all]);
  if (!blocks) return grid;
  dialogue.skip('the title', titles);
  dialogue.report?.({ found: { layout: 'across' } });
  dialogue.notes.push(`Read the table across, with the symbols on line ${top.line}.`);
  const rows = blocks.flatMap((block, i) => {
    const turned = transpose(block, spaced);
    return i > 0 && turned[0] && !holdsNumber(turned[0].cells[1]) ? turned.slice(1) : turned;
  });
  // The cells are in their places now, so none can have spilled at a blank or a comma.
  return { rows, separator: grid.separator?.replace(/[ ,]/, '|'), turned: true };
}

/** The row above the weights, or the first of two rows of numbers. */
function symbolRow(rows: Row[]): number {
  const first = rows.findIndex(isNumberRow);
  const [above, row] = [rows[first - 1], rows[first]];
  if (!row) return -1;
  const named = isSymbolName(label(row)) && first < rows.length - 1;
  const fits = above && filled(above).length >= numbersIn(row) - 1 && widthOf(above) > 1;
  return fits && !named ? first - 1 : first;
}

/** A label may be several words, such as `Relative frequency`. */
function joinLabel(row: Row): Row {
  const joined = joinWords(row);
  return isNumberRow(joined) || weightRank(label(joined)) > 1 ? joined : row;
}

function namesWeights(row: Row): boolean {
  return row.cells.slice(1).some((cell) => weightRank(textOf(cell)) > 1 && !holdsNumber(cell));
}

function runsAcross(top: Row, under: Row[]): boolean {
  const numbers = under.filter(isNumberRow);
  const [first] = numbers;
  if (!first) return false;
  const labelled = numbers.some((row) => weightRank(label(row)) > 1);
  if (isSymbolName(label(top)) && labelled && under.length < 8) return true;
  if (namesWeights(top)) return false;
  if (!hasNumber(top)) return under.length === 1 || (labelled && under.length < 8);
  if (under.length > 1) return false;
  // The symbols may be digits: `Face 1 2 3` over `Count 45 13 12`, or `a b 1` over `45 13 12`.
  const counted = numbersIn(first) > 3 && isCounting(top.cells.filter(holdsNumber).map(textOf));
  if (!holdsNumber(label(first))) return labelled || counted;
  const complete = numbersIn(first) === filled(first).length;
  return complete && filled(top).length > 2 && !filled(top).slice(1).every(holdsNumber);
}

/** R and textbooks break a long table into blocks, each a row of symbols over a row of weights. */
function wrappedBlocks(rows: Row[]): Row[][] | undefined {
  if (rows.length < 4 || rows.length % 2) return undefined;
  const blocks: Row[][] = [];
  for (let i = 0; i < rows.length; i += 2) {
    const [symbols, weights] = rows.slice(i, i + 2) as [Row, Row];
    const last = i === rows.length - 2 && hasNumber(weights);
    if (numbersIn(symbols) * 2 >= filled(symbols).length || namesWeights(symbols)) return undefined;
    if (!last && !isNumberRow(weights)) return undefined;
    if (!holdsNumber(label(weights)) && label(weights) !== label(rows[1] ?? weights))
      return undefined;
    blocks.push([symbols, weights]);
  }
  return blocks;
}

/** Bands of any height and with any symbols can be recognised by the labels that they repeat. */
function labelledBands(rows: Row[]): Row[][] | undefined {
  const labels = rows.map(label);
  const height = labels.indexOf(labels[0] ?? '', 1);
  if (height < 2 || rows.length % height || labels.some(holdsNumber)) return undefined;
  if (labels.some((text, i) => text !== labels[i % height])) return undefined;
  const bands = Array.from({ length: rows.length / height }, (_, i) =>
    rows.slice(i * height, (i + 1) * height),
  );
  const [top, ...under] = bands[0] as [Row, ...Row[]];
  return runsAcross(top, under) ? bands : undefined;
}

function transpose(block: Row[], spaced: boolean): Row[] {
  const [top, weights] = block as [Row, Row];
  const width = block.reduce((most, row) => Math.max(most, widthOf(row)), 0);
  checkRows(width);
  checkCells(width * block.length);
  // pandas and R label a lone row with its number.
  const [start] = weights.cells;
  const labelled =
    !holdsNumber(start) || typeof start === 'object' || (top.indented && start === '0');
  const columns = block.map(({ cells, line }) => {
    // Between blanks, an empty cell leaves no trace. Only an empty corner can be restored.
    if (!spaced || cells.length === width) return cells;
    const lacksCorner = cells === top.cells && cells.length === width - 1;
    if (lacksCorner && labelled && !isSymbolName(label(top))) return ['', ...cells];
    throw invalid(`Line ${line} has ${cells.length} cells, but another line has ${width}.`);
  });
  return Array.from({ length: width }, (_, i) => ({
    line: weights.line,
    cells: columns.map((cells) => cells[i] ?? ''),
    untrimmed: spaced ? undefined : top.untrimmed?.slice(i, i + 1),
  })).filter(({ cells }) => cells.some(isFilled));
}
