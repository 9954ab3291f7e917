// A drawing as a plain value. The page and each export give its looks their own colours.

import type { Label } from './layout.js';

/**
 * `zero` and `one` are edges; `dot`, `box` and `wedge` are nodes. A chart has `rule` for its grid,
 * `curve`, `dashed` and `dotted` for its lines, and `dot` and `ring` for their points.
 */
export type Look =
  'zero' | 'one' | 'dot' | 'box' | 'wedge' | 'rule' | 'curve' | 'dashed' | 'dotted' | 'ring';

/** `lit` is the point of a step, `faint` its background, and `fault` what breaks a rule. */
export type Tone = 'lit' | 'faint' | 'fault';

interface Part {
  /** Unique among the strokes, or the labels. A part that keeps its key glides to its new place. */
  key: string;
  tone?: Tone | undefined;
}

export interface Stroke extends Part {
  /** SVG path data. */
  d: string;
  look: Look;
}

export interface Lettering extends Label, Part {}

export interface Picture {
  width: number;
  height: number;
  /** Later ones lie on top. */
  strokes: Stroke[];
  labels: Lettering[];
}
