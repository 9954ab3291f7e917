// Turns parsed brackets into entries, or into a grid if the roles of the columns are still open.

import { show } from '../../model/failure.js';
import { checkCells } from '../limits.js';
import { showSome } from '../reading/dialogue.js';
import { holdsNumber, type InputCell, isQuoted, textOf } from '../table/cell.js';
import type { Entries, InputGrid } from '../table/entries.js';
import { rowError } from '../table/row.js';
import { isSymbolName, weightRank } from '../tokens/vocabulary.js';
import type { Value } from './literal.js';

const itemsOf = (value: Value): Value[] => value.items ?? [];
const isKeyed = (values: Value[]): boolean => values.some(({ key }) => key !== undefined);
const isFlat = (values: Value[]): boolean => values.every(({ items }) => !items);
const cellOf = (value?: Value): InputCell => (value?.items ? '[…]' : (value?.cell ?? ''));
const isHeading = ({ key = '' }: Value): boolean => weightRank(key) > 1 || isSymbolName(key);

export function flatten(values: Value[], notes: string[]): Entries | InputGrid {
  const groups = values.filter(({ items }) => items);
  const [first] = groups;
  if (!first) return pairs(values);
  const loose = values.filter(({ items }) => !items);
  const largest = groups.reduce((a, b) => (sizeOf(b) > sizeOf(a) ? b : a));
  // A list that stands among weights is a mistake, and is not the table.
  const numbers = loose.filter(({ cell }) => holdsNumber(cell)).length;
  if (loose.length > 0 && (!isKeyed(values) || numbers >= sizeOf(largest))) return pairs(values);
  const leaveOut = (rest: Value[]): void => {
    const keys = rest.map(({ key = '' }) => show(key));
    if (keys.length > 0) notes.push(`Left out ${showSome(keys)}.`);
  };
  const inner = itemsOf(first);
  const isOneRow = !isKeyed(values) && isFlat(inner) && isRecord(inner);
  if (groups.length === 1 ? !isOneRow : isKeyed(values) && !areAlike(groups)) {
    leaveOut(values.filter((value) => value !== largest));
    return flatten(itemsOf(largest), notes);
  }
  leaveOut(loose);
  const hasLabels = groups.some((group) => itemsOf(group).every(({ cell }) => !holdsNumber(cell)));
  const areRecords = inner.some(isHeading) && !groups.every(isHeading);
  if (isKeyed(values) && !areRecords && (hasLabels || groups.some(isHeading)))
    return columns(groups);
  const singles = groups.every((group) => group.key === undefined && itemsOf(group).length === 1);
  if (singles && !inner.some(isHeading)) return pairs(groups.flatMap(itemsOf));
  return records(groups);
}

function sizeOf(value: Value): number {
  return itemsOf(value).reduce((size, item) => size + (item.items ? sizeOf(item) : 1), 0);
}

/** Whether the values are one symbol with its weight, and not a table with a mistake in it. */
function isRecord(values: Value[]): boolean {
  const [first, second, third] = values;
  if (!first || !second) return false;
  if (!isKeyed(values)) return !third && isQuoted(first.cell) && !isQuoted(second.cell);
  const hasSymbol = values.some(({ key = '', cell }) => isSymbolName(key) && isQuoted(cell));
  return hasSymbol && values.some(({ key = '' }) => weightRank(key) > 0);
}

/** Whether the groups are parts of one table, unlike `{"about": {…}, "counts": {…}}`. */
function areAlike(groups: Value[]): boolean {
  const keys = new Set(groups[0]?.items?.map(({ key }) => key));
  return groups.every((group) => itemsOf(group).some((item) => !item.items && keys.has(item.key)));
}

function pairs(values: Value[]): Entries {
  const keyed = isKeyed(values);
  const stray = keyed && values.find(({ key }) => key === undefined);
  const row = stray && { line: stray.line, cells: [cellOf(stray)] };
  if (row) throw rowError(row, 'is not a pair of a symbol and a weight.');
  return {
    symbols: keyed ? values.map(({ key = '' }) => key) : undefined,
    weights: values.map((value) => textOf(cellOf(value))),
    lines: values.map(({ line }) => line),
    pointIsDecimal: values.every(({ cell }) => typeof cell === 'string'),
  };
}

/** Reads parallel arrays, or the objects that pandas writes for its columns. */
function columns(groups: Value[]): InputGrid {
  const lists = groups.map(itemsOf);
  const longest = lists.reduce((a, b) => (b.length > a.length ? b : a));
  checkCells(longest.length * lists.length);
  const aligned = lists.map((list) => {
    if (!isKeyed(list)) return list;
    const byKey = new Map(list.map((value) => [value.key, value]));
    return longest.map(({ key }) => byKey.get(key));
  });
  const rows = longest.map(({ line, key }, i) => ({
    line: aligned.findLast((list) => list[i])?.[i]?.line ?? line,
    cells: [key === undefined ? '' : { quoted: key }, ...aligned.map((list) => cellOf(list[i]))],
  }));
  return { rows, keys: ['', ...groups.map(({ key = '' }) => key)] };
}

function records(groups: Value[]): InputGrid {
  const places = new Map<string, number>();
  const named = isKeyed(groups);
  let total = 0;
  const rows = groups.map((group) => {
    const cells: InputCell[] = named ? [{ quoted: group.key ?? '' }] : [];
    for (const value of itemsOf(group)) {
      const { key } = value;
      if (key !== undefined && !places.has(key)) places.set(key, places.size + Number(named));
      const place = key === undefined ? cells.length : (places.get(key) ?? 0);
      while (cells.length < place) cells.push('');
      cells[place] = cellOf(value);
    }
    total += cells.length;
    checkCells(total);
    return { line: group.line, cells };
  });
  if (places.size === 0) return { rows };
  return { rows, keys: [...(named ? ['key'] : []), ...places.keys()] };
}
