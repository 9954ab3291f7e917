// The frontier as a picture, with the average bits across and the average ones up.

import type { Corner } from '../../wasm/types.js';
import { HALO, MARKERS, moveTo, type Plot, through, ticksBetween } from './axes.js';
import { widthOf } from './labels.js';
import type { Lettering, Stroke } from './picture.js';
import { line, type Point } from './shapes.js';

export type Averages = Pick<Corner, 'averageLength' | 'averageOnes'>;

export interface FrontierChart {
  /** The name of the frontier within the limits, such as "D = 2". */
  name: string;
  /** There is at least one. */
  corners: Averages[];
  /** The frontier with no limit on ones, or an empty list if it is not drawn. */
  unlimited: Averages[];
  /** The code that the page shows. */
  present: Averages | undefined;
}

export const FRONTIER_TITLE = 'Average ones against average bits';

const [RIGHT, TOP, BOTTOM] = [18, 58, 40];
/** With more corners than this, full-size dots would hide the line. */
const MOST_LARGE_DOTS = 24;
const SMALL_DOT = 'm-2 0a2 2 0 1 0 4 0a2 2 0 1 0-4 0';

/**
 * The corners that are drawn. The last corner is often a comb, which can be hundreds of times
 * longer than the first. The chart ends at three times the shortest length, or at the present code.
 */
export function cornersInView({ corners, present }: FrontierChart): Averages[] {
  const longest = Math.max(3 * (corners[0]?.averageLength ?? 0), present?.averageLength ?? 0);
  return corners.filter(({ averageLength }) => averageLength <= longest);
}

export function plotFrontier(chart: FrontierChart, width: number, height: number): Plot {
  const corners = cornersInView(chart);
  const present = chart.present ? [chart.present] : [];
  const longest = Math.max(...[...corners, ...present].map((each) => each.averageLength));
  const unlimited = chart.unlimited.filter(({ averageLength }) => averageLength <= longest);
  const ticksFor = (key: keyof Averages, steps: number): number[] => {
    const values = [...corners, ...unlimited, ...present].map((each) => each[key]);
    return ticksBetween(Math.min(...values), Math.max(...values), steps);
  };
  const across = ticksFor('averageLength', Math.max(3, width / 80));
  const up = ticksFor('averageOnes', 5);
  const left = 12 + Math.max(...up.map((tick) => widthOf({ text: `${tick}`, role: 'detail' })));
  const [right, bottom] = [width - RIGHT, height - BOTTOM];
  const shareOf = (value: number, ticks: number[]): number =>
    (value - (ticks[0] ?? 0)) / ((ticks.at(-1) ?? 1) - (ticks[0] ?? 0));
  const x = (bits: number): number => left + shareOf(bits, across) * (right - left);
  const y = (ones: number): number => bottom - shareOf(ones, up) * (bottom - TOP);
  const place = (each: Averages): Point => ({ x: x(each.averageLength), y: y(each.averageOnes) });

  const strokes: Stroke[] = [];
  const labels: Lettering[] = [];
  const write = (key: string, text: string, at: Point, anchor: Lettering['anchor']): Lettering => {
    const label: Lettering = { key, text, role: 'detail', anchor, ...at };
    labels.push(label);
    return label;
  };
  write('title', 'Ones per symbol', { x: 2, y: 10 }, 'start').role = 'question';
  write('axis', 'Bits per symbol', { x: right, y: height - 8 }, 'end');
  for (const tick of up.filter((value) => value >= 0)) {
    const d = line({ x: left, y: y(tick) }, { x: right, y: y(tick) });
    strokes.push({ key: `ones ${tick}`, look: 'rule', d });
    write(`ones ${tick}`, `${tick}`, { x: left - 8, y: y(tick) }, 'end');
  }
  for (const tick of across) {
    write(`bits ${tick}`, `${tick}`, { x: x(tick), y: bottom + 14 }, 'middle');
  }

  let legend = 4;
  const addCurve = (name: string, look: 'curve' | 'dashed', points: Averages[]): void => {
    strokes.push({ key: look, look, d: through(points.map(place)) });
    strokes.push({ key: `key ${look}`, look, d: `M${legend} 30h18` });
    legend += 40 + widthOf(write(`key ${look}`, name, { x: legend + 24, y: 30 }, 'start'));
  };
  addCurve(chart.name, 'curve', corners);
  if (unlimited.length > 0) {
    addCurve('No limit on ones', 'dashed', unlimited);
    // A single corner makes no line, so the start of this frontier has a marker too.
    const start = moveTo(place(unlimited[0] as Averages));
    strokes.push({ key: 'unlimited', look: 'ring', d: start + MARKERS[1] });
  }

  const spots = corners.map((corner, choice) => ({ ...place(corner), choice }));
  const dot = spots.length > MOST_LARGE_DOTS ? SMALL_DOT : MARKERS[0];
  strokes.push({ key: 'corners', look: 'dot', d: spots.map((at) => moveTo(at) + dot).join('') });
  for (const at of present.map(place)) {
    strokes.unshift({ key: 'present', look: 'box', tone: 'lit', d: moveTo(at) + HALO });
    // Every code lies above the frontier, so there is room for the label above the point.
    const toLeft = at.x + 14 + widthOf({ text: 'This code', role: 'question' }) > width;
    const beside = toLeft ? { x: at.x + 8, y: at.y - 22 } : { x: at.x + 14, y: at.y - 9 };
    Object.assign(write('present', 'This code', beside, toLeft ? 'end' : 'start'), {
      role: 'question',
      tone: 'lit',
    });
  }
  return { width, height, strokes, labels, spots };
}
