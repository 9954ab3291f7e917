import { clamp } from '../model/numbers.js';
import type { Point } from './shapes.js';

/** A picture is enlarged by `scale` about its top left corner, then moved by `x` and `y`. */
export interface Viewport extends Point {
  scale: number;
}

/** The picture's size, which is also that of the window on it, and its greatest scale. */
export interface Bounds {
  width: number;
  height: number;
  most: number;
}

export const WHOLE: Viewport = { x: 0, y: 0, scale: 1 };

/** Enlarges by `factor` and brings what was at `from` to `to`, as far as the picture's edges let. */
export function moved(
  view: Viewport,
  { width, height, most }: Bounds,
  factor: number,
  from: Point,
  to: Point = from,
): Viewport {
  const scale = clamp(view.scale * factor, 1, most);
  const grown = scale / view.scale;
  return {
    scale,
    x: clamp(to.x - (from.x - view.x) * grown, width * (1 - scale), 0),
    y: clamp(to.y - (from.y - view.y) * grown, height * (1 - scale), 0),
  };
}
