// A picture in the inks of white paper, for SVG, PNG and TikZ alike.

import { FONT_SIZES } from '../drawing/labels.js';
import type { Label } from '../drawing/layout.js';
import type { Look } from '../drawing/picture.js';
import type { Exhibit } from './exhibit.js';
import { pictureOf, type Still } from './picture.js';

export const COLOURS = {
  ink: '#211f1b',
  muted: '#66615a',
  accent: '#c0391a',
  paper: '#ffffff',
  pale: '#e0dcd2',
  caution: '#fdf2cf',
  cautionLine: '#9a7000',
};
export type Colour = keyof typeof COLOURS;

interface Pen {
  stroke: Colour;
  width: number;
  fill?: Colour;
  dashes?: number[];
  opacity?: number;
}

interface Writing extends Label {
  /** The 1s of a codeword have a colour of their own. */
  runs: [string, Colour][];
  mono: boolean;
  italic: boolean;
  bold: boolean;
  size: number;
}

export interface Inked {
  width: number;
  height: number;
  strokes: (Pen & { d: string })[];
  texts: Writing[];
}

const THIN: Pen = { stroke: 'muted', width: 1.2 };
const PENS: Record<Look, Pen> = {
  zero: THIN,
  one: { stroke: 'accent', width: 3.2 },
  dot: { stroke: 'ink', width: 0.5, fill: 'ink' },
  box: { ...THIN, fill: 'paper' },
  ring: { ...THIN, fill: 'paper' },
  wedge: { ...THIN, fill: 'pale' },
  rule: { stroke: 'pale', width: 1 },
  curve: { stroke: 'ink', width: 2 },
  dashed: { ...THIN, dashes: [6, 4] },
  dotted: { ...THIN, dashes: [2, 3] },
};

function penOf({ look, tone }: Still['strokes'][0]): Pen {
  const pen = PENS[look];
  if (tone === 'faint') return { ...pen, opacity: 0.3 };
  if (tone === 'lit' && pen.fill) return { ...pen, stroke: 'ink', width: 2.4 };
  if (tone !== 'fault') return pen;
  return pen.fill
    ? { stroke: 'cautionLine', width: 2.4, fill: 'caution' }
    : { ...pen, dashes: [2, 6] };
}

function writingOf(label: Still['labels'][0]): Writing {
  const { text, role, tone } = label;
  const mono = role === 'word' || role === 'bit';
  const colour = role === 'bit' || role === 'detail' || tone === 'faint' ? 'muted' : 'ink';
  return {
    ...label,
    runs: (mono ? text.split(/(1+)/) : [text]).flatMap((run, at): Writing['runs'] =>
      run ? [[run, at % 2 ? 'accent' : colour]] : [],
    ),
    mono,
    italic: role === 'name',
    bold: tone === 'lit',
    size: FONT_SIZES[role],
  };
}

export function familyOf({ mono }: Writing): string {
  return mono ? 'Menlo, Consolas, monospace' : 'Helvetica, Arial, sans-serif';
}

export function inked(exhibit: Exhibit): Inked {
  const { width, height, strokes, labels } = pictureOf(exhibit);
  return {
    width: Math.ceil(width),
    height: Math.ceil(height),
    strokes: strokes.filter(({ d }) => d).map((stroke) => ({ d: stroke.d, ...penOf(stroke) })),
    texts: labels.filter(({ text }) => text).map(writingOf),
  };
}
