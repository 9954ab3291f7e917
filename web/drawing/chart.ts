// Values against D, as a picture. The value for D = 1 can be a thousand times higher than the rest,
// so the axis leaves out such a value, and an arrow at the top of the chart stands for it.

import { decimalsFor } from '../model/format.js';
import {
  HALO,
  MARKERS,
  moveTo,
  type Plot,
  roundStep,
  type Spot,
  through,
  ticksBetween,
} from './axes.js';
import { widthOf } from './labels.js';
import type { Lettering, Look, Stroke } from './picture.js';
import { line, type Point } from './shapes.js';

export interface Series {
  name: string;
  /** The values for D = 1, 2, …. The last value also holds for every larger D. */
  values: (number | undefined)[];
}

export interface Chart {
  title: string;
  /** The first series is the kind of code in use. */
  series: Series[];
  /** The last column stands for no limit. */
  columns: number;
  /** The D in use, or Infinity. */
  current: number | undefined;
  /** A level that no point goes below. */
  floor?: { name: string; value: number };
}

const [RIGHT, TOP, BOTTOM] = [14, 58, 40];
const LINES: Look[] = ['curve', 'dashed', 'dashed'];
const ARROW = 'm0-8 5 7h-3v8h-4v-8h-3z';

export function valueAt({ values }: Series, ones: number): number | undefined {
  return values[Math.min(ones, values.length) - 1];
}

export function decimalsOf(series: Series[]): number {
  return decimalsFor(series.flatMap(({ values }) => values.filter((v) => v !== undefined)));
}

/** Round values from below the lowest point to above the highest that is not far above the rest. */
function ticksOf({ series, columns, floor }: Chart): number[] {
  const inView = 2 * Math.max(...series.map((each) => valueAt(each, columns) ?? 0));
  const values = series.flatMap((each) => each.values.filter((v) => v !== undefined));
  const low = Math.min(floor?.value ?? Infinity, ...values);
  return ticksBetween(low, Math.max(...values.filter((value) => value <= inView)), 5);
}

export function plot(chart: Chart, width: number, height: number): Plot {
  const { title, series, columns, current, floor } = chart;
  const strokes: Stroke[] = [];
  const labels: Lettering[] = [];
  const write = (key: string, text: string, at: Point, anchor: Lettering['anchor']): Lettering => {
    labels.push({ key, text, role: 'detail', anchor, ...at });
    return labels.at(-1) as Lettering;
  };
  const across = (key: string, level: number, look: Look): void =>
    void strokes.push({ key, look, d: line({ x: left, y: level }, { x: right, y: level }) });

  const ticks = ticksOf(chart);
  const [low = 0, high = 1] = [ticks[0], ticks.at(-1)];
  const left = 12 + Math.max(...ticks.map((tick) => widthOf({ text: `${tick}`, role: 'detail' })));
  const [right, bottom] = [width - RIGHT, height - BOTTOM];
  const lane = (right - left) / columns;
  const x = (column: number): number => left + (column - 0.5) * lane;
  const y = (value: number): number => TOP + ((high - value) / (high - low)) * (bottom - TOP);

  Object.assign(write('title', title, { x: 2, y: 10 }, 'start'), { role: 'question' });
  write('axis', 'Limit on ones, D', { x: right, y: height - 8 }, 'end');
  for (const tick of ticks.filter((value) => value >= 0)) {
    across(`tick ${tick}`, y(tick), 'rule');
    write(`tick ${tick}`, `${tick}`, { x: left - 8, y: y(tick) }, 'end');
  }
  const every = Math.max(1, roundStep(24 / lane));
  for (let ones = every; ones <= columns - every; ones += every) {
    write(`D ${ones}`, `${ones}`, { x: x(ones), y: bottom + 14 }, 'middle');
  }
  write('none', '∞', { x: x(columns), y: bottom + 14 }, 'middle');
  if (floor) {
    across('floor', y(floor.value), 'dotted');
    const at = { x: left + 2, y: y(floor.value) + 13 };
    write('floor', `${floor.name} ${floor.value.toFixed(3)}`, at, 'start');
  }

  const spots: (Spot & { series: number })[] = [];
  let legend = 10;
  const drawn = series.map((each, index): Stroke[] => {
    const look = index === 0 ? 'dot' : 'ring';
    const points: Stroke[] = [];
    const joined: Point[] = [];
    for (let column = 1; column <= columns; column++) {
      const value = valueAt(each, column);
      if (value === undefined) continue;
      const above = value > high;
      const aside = above ? index * Math.min(14, lane / 3) : 0;
      const at = { x: x(column) + aside, y: above ? TOP - 4 : y(value) };
      spots.push({ ...at, choice: column, series: index });
      const d = moveTo(at);
      points.push({ key: `${index} ${column}`, look, d: d + (above ? ARROW : MARKERS[index]) });
      if (!above) joined.push(at);
    }
    if (series.length > 1) {
      points.push({ key: `key ${index}`, look, d: `M${legend} 30${MARKERS[index]}` });
      legend +=
        30 + widthOf(write(`key ${index}`, each.name, { x: legend + 11, y: 30 }, 'start')) * 0.9;
    }
    const d = through(joined);
    return [{ key: `line ${index}`, look: LINES[index] ?? 'dashed', d }, ...points];
  });

  if (spots.some((each) => each.y < TOP - 1)) {
    strokes.push({ key: 'key arrow', look: 'dot', d: moveTo({ x: 10, y: height - 8 }) + ARROW });
    write('key arrow', 'is above the chart', { x: 21, y: height - 8 }, 'start');
  }

  const column = Math.min(current ?? 0, columns);
  const spot = spots.find((each) => each.series === 0 && each.choice === column);
  const value = series[0] && valueAt(series[0], column);
  if (spot && value !== undefined) {
    const d = moveTo(spot) + HALO;
    strokes.push({ key: 'current', look: 'box', tone: 'lit', d });
    const name = current === Infinity ? 'No limit' : `D = ${current}`;
    const text = `${name}: ${value.toFixed(decimalsOf(series))}`;
    const toLeft = spot.x + 24 + widthOf({ text, role: 'question' }) > width;
    const at = { x: spot.x + (toLeft ? 6 : 10), y: spot.y };
    // The label keeps clear of the arrows beside it, and of the line that leaves the point.
    const rises = (valueAt(series[0] as Series, column + 1) ?? 0) > value;
    if (spot.y < TOP && !toLeft) at.x += 14 * series.length;
    else at.y += rises || spot.y < TOP ? 20 : -20;
    Object.assign(write('current', text, at, toLeft ? 'end' : 'start'), {
      role: 'question',
      tone: 'lit',
    });
  }
  return { width, height, strokes: [...strokes, ...drawn.reverse().flat()], labels, spots };
}
