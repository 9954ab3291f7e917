// A tree as strokes and texts on white paper, for SVG and PNG alike.

import { FONT_SIZES, type Role } from '../drawing/labels.js';
import { type Label, layOut } from '../drawing/layout.js';
import type { Figure } from '../model/figure.js';
import { unfolded } from './drawable.js';

export const COLOURS = {
  ink: '#211f1b',
  muted: '#66615a',
  accent: '#c0391a',
  paper: '#ffffff',
  wedge: '#e0dcd2',
};
const MAX_LEAVES = 1024;
/** Labels stay legible when a picture this wide fills a slide. */
const WIDEST = 1200;

export interface Stroke {
  d: string;
  fill: string;
  stroke: string;
  width: number;
}

export interface Lettering extends Label {
  fill: string;
  family: string;
  size: number;
  italic: boolean;
}

export interface Picture {
  width: number;
  height: number;
  strokes: Stroke[];
  texts: Lettering[];
}

function lettering(label: Label): Lettering {
  const is = (...roles: Role[]): boolean => roles.includes(label.role);
  const one = is('bit') && label.text === '1';
  return {
    ...label,
    fill: one ? COLOURS.accent : is('bit', 'detail') ? COLOURS.muted : COLOURS.ink,
    family: is('word', 'bit') ? 'Menlo, Consolas, monospace' : 'Helvetica, Arial, sans-serif',
    size: FONT_SIZES[label.role],
    italic: is('name'),
  };
}

export function pictureOf(figure: Figure): Picture {
  const [tree, root] = unfolded(figure, MAX_LEAVES);
  const { width, height, marks } = layOut(tree, root, {
    width: Math.min(WIDEST, 240 + 84 * tree.root.to),
  });
  const edges = marks.flatMap(({ edge, node }) => {
    const look = node.path.endsWith('1')
      ? { stroke: COLOURS.accent, width: 3.2 }
      : { stroke: COLOURS.muted, width: 1.2 };
    return edge ? [{ d: edge, fill: 'none', ...look }] : [];
  });
  const shapes = marks.map(({ shape, is }) => ({
    d: shape,
    fill: { dot: COLOURS.ink, box: COLOURS.paper, wedge: COLOURS.wedge }[is],
    stroke: COLOURS.muted,
    width: 1,
  }));
  return {
    width: Math.ceil(width),
    height: Math.ceil(height),
    strokes: [...edges, ...shapes],
    texts: marks.flatMap(({ labels }) => labels.map(lettering)),
  };
}
