// How the app fits the room that it is given.

import type { Size } from '../ui/useSize.js';

/** As in the style sheets. */
const NARROW_BELOW = 780;
/** The least room in which every stage shows whole, while presenting and in an element. */
const PRESENTED = { width: 940, height: 545 };
const EMBEDDED_HEIGHT = 620;
const LEAST_SCALE = 0.6;

export interface Fitting {
  narrow: boolean;
  /** The stage has a height to fill, rather than that of its content. */
  boxed: boolean;
  /** For the box that holds everything. */
  style: Record<string, string> | undefined;
}

export function fittingOf({ width, height }: Size, presenting: boolean): Fitting {
  if (height === undefined) {
    const narrow = width < NARROW_BELOW;
    return { narrow, boxed: !narrow, style: undefined };
  }
  const scale = presenting
    ? Math.max(LEAST_SCALE, Math.min(width / PRESENTED.width, height / PRESENTED.height))
    : Math.min(1, Math.max(LEAST_SCALE, height / EMBEDDED_HEIGHT));
  const percent = `${100 / scale}%`;
  return {
    narrow: width / scale < NARROW_BELOW,
    boxed: true,
    style: { width: percent, height: percent, transform: `scale(${scale})` },
  };
}
