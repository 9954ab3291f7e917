// What the charts share: round values for an axis, and the marks for a point.

import type { Picture } from './picture.js';
import type { Point } from './shapes.js';

/** A point of a chart that the reader can choose. */
export interface Spot extends Point {
  /** What choosing it means: a column of D, or a corner's place in its list. */
  choice: number;
}

export interface Plot extends Picture {
  spots: Spot[];
}

/** Path data for the markers of a chart's series: a circle, a diamond and a square. */
export const MARKERS = [
  'm-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0',
  'm0-7 7 7-7 7-7-7z',
  'm-4.5-4.5h9v9h-9z',
] as const;

/** The ring around the point that stands for the present code. */
export const HALO = 'm-10 0a10 10 0 1 0 20 0a10 10 0 1 0-20 0';

export const moveTo = ({ x, y }: Point): string => `M${x.toFixed(1)} ${y.toFixed(1)}`;

/** Path data for a line through these points. */
export const through = (points: Point[]): string =>
  points
    .map(moveTo)
    .join('')
    .replace(/(?!^)M/g, 'L');

/** The smallest number that is at least `least` and is 1, 2 or 5 times a power of ten. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((digit) => digit * power >= least) ?? 10);
}

/** Round values from a little below `low` up to `high` or beyond, in about this many steps. */
export function ticksBetween(low: number, high: number, steps: number): number[] {
  const top = Math.max(low + 0.05, high);
  const step = roundStep((top - low) / steps);
  const first = Math.floor(low / step - 0.5);
  return Array.from({ length: Math.ceil(top / step) - first + 1 }, (_, i) =>
    Number(((first + i) * step).toFixed(3)),
  );
}
