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

const [RIGHT, TOP, BOTTOM] = [18, 46, 40];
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

/** An axis that leaves a small margin around these values, with at most `steps` round ticks. */
function axisFor(
  values: number[],
  steps: number,
): { ticks: number[]; shareOf(value: number): number } {
  const margin = Math.max(0.02, 0.07 * (Math.max(...values) - Math.min(...values)));
  const [low, high] = [Math.min(...values) - margin, Math.max(...values) + margin];
  return {
    ticks: ticksBetween(low, high, steps).filter(
      (tick) => tick >= Math.max(0, low) && tick <= high,
    ),
    shareOf: (value) => (value - low) / (high - low),
  };
}

export function plotFrontier(chart: FrontierChart, width: number, height: number): Plot {
  const corners = cornersInView(chart);
  const present = chart.present ? [chart.present] : [];
  const longest = Math.max(...[...corners, ...present].map((each) => each.averageLength));
  const unlimited = chart.unlimited.filter(({ averageLength }) => averageLength <= longest);
  const shown = [...corners, ...unlimited, ...present];
  const across = axisFor(
    shown.map(({ averageLength }) => averageLength),
    Math.max(4, width / 60),
  );
  const up = axisFor(
    shown.map(({ averageOnes }) => averageOnes),
    Math.max(4, height / 50),
  );
  const widths = up.ticks.map((tick) => widthOf({ text: `${tick}`, role: 'detail' }));
  const [left, right, bottom] = [12 + Math.max(...widths), width - RIGHT, height - BOTTOM];
  const x = (bits: number): number => left + across.shareOf(bits) * (right - left);
  const y = (ones: number): number => bottom - up.shareOf(ones) * (bottom - TOP);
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
  for (const tick of up.ticks) {
    const d = line({ x: left, y: y(tick) }, { x: right, y: y(tick) });
    strokes.push({ key: `ones ${tick}`, look: 'rule', d });
    write(`ones ${tick}`, `${tick}`, { x: left - 8, y: y(tick) }, 'end');
  }
  for (const tick of across.ticks) {
    write(`bits ${tick}`, `${tick}`, { x: x(tick), y: bottom + 14 }, 'middle');
  }

  let legend = 4;
  const addCurve = (name: string, look: 'curve' | 'dashed', points: Averages[]): void => {
    strokes.push({ key: look, look, d: `${through(points.map(place))}M${legend} 30h26` });
    // A frontier with one corner makes no line, so its first corner always has a marker.
    const marked = [...points.slice(0, 1).map(place), { x: legend + 13, y: 30 }];
    const d = marked.map((at) => moveTo(at) + MARKERS[0]).join('');
    strokes.push({ key: `marks ${look}`, look: look === 'curve' ? 'dot' : 'ring', d });
    legend += 48 + widthOf(write(`key ${look}`, name, { x: legend + 32, y: 30 }, 'start'));
  };
  if (unlimited.length > 0) addCurve('No limit on ones', 'dashed', unlimited);
  addCurve(chart.name, 'curve', corners);

  const spots = corners.map((corner, choice) => ({ ...place(corner), choice }));
  const dot = spots.length > MOST_LARGE_DOTS ? SMALL_DOT : MARKERS[0];
  strokes.push({ key: 'corners', look: 'dot', d: spots.map((at) => moveTo(at) + dot).join('') });
  for (const at of present.map(place)) {
    strokes.unshift({ key: 'present', look: 'box', tone: 'lit', d: moveTo(at) + HALO });
    strokes.push({ key: 'centre', look: 'dot', d: moveTo(at) + SMALL_DOT });
    // The frontier falls to the right, so there is room for the label above the point.
    const toLeft = at.x + 14 + widthOf({ text: 'This code', role: 'question' }) > width;
    const beside = toLeft ? { x: at.x + 8, y: at.y - 22 } : { x: at.x + 14, y: at.y - 9 };
    Object.assign(write('present', 'This code', beside, toLeft ? 'end' : 'start'), {
      role: 'question',
      tone: 'lit',
    });
  }
  return { width, height, strokes, labels, spots };
}
