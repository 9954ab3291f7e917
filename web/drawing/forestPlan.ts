// Where the nodes of a forest go.
//
// The trees hang from roots in one row if that fits the width. Otherwise they lie on their sides,
// with the leaves in one column and each joined node on the line between its two branches.

import { greatest } from '../model/numbers.js';
import { BOX, boxWidth, type ForestNode, isLeaf, notesOf } from './forestNode.js';
import { widthOf } from './labels.js';
import type { Point } from './shapes.js';

/** A node, with its position along the row of leaves. */
interface Spot {
  node: ForestNode;
  parent: Spot | undefined;
  bit: string;
  along: number;
  depth: number;
  /** The edges down to its farthest leaf. */
  height: number;
}

export interface Plan {
  spots: Spot[];
  at(spot: Spot): Point;
  sideways: boolean;
  worded: boolean;
  step: number;
  width: number;
  height: number;
}

export const LINE = 16;
export const GAP = 8;
const MARGIN = 10;
const ROW = 30;
const STEP = 50;
/** The hanging picture may be shrunk to this scale before it is turned on its side. */
const LEAST_SCALE = 0.93;

/** Gives each leaf a lane of its own, and lists parents before their children. */
function arrange(
  roots: ForestNode[],
  lane: (leaf: ForestNode) => number,
  sideways: boolean,
): { spots: Spot[]; size: number } {
  const spots: Spot[] = [];
  let size = 0;
  const take = (room: number): number => {
    size += room;
    return size - room / 2;
  };
  const place = (node: ForestNode, parent?: Spot, bit = ''): Spot => {
    const spot = { node, parent, bit, along: 0, depth: parent ? parent.depth + 1 : 0, height: 0 };
    spots.push(spot);
    // An unused branch keeps a little room, so that the other one still leans its way.
    const side = (child: ForestNode | undefined, bit: string): number =>
      child ? place(child, spot, bit).along : take(BOX / 2);
    if (isLeaf(node)) {
      spot.along = take(lane(node));
    } else {
      const first = side(node.zero, '0');
      const between = size;
      const clashing = node.clashing?.map((leaf) => place(leaf, spot).along) ?? [];
      const last = side(node.one, '1');
      spot.along = sideways ? between : (clashing[0] ?? (first + last) / 2);
    }
    if (parent) parent.height = Math.max(parent.height, spot.height + 1);
    return spot;
  };
  for (const root of roots) place(root);
  return { spots, size };
}

function hanging(roots: ForestNode[], room: number, worded: boolean, most = Infinity): Plan {
  const widestSum = greatest(roots.filter((root) => !isLeaf(root)).map(boxWidth));
  const need = (leaf: ForestNode): number =>
    greatest([widestSum / 2, boxWidth(leaf), ...notesOf(leaf, worded).map(widthOf)]) + 5;
  const tight = arrange(roots, need, false);
  const leaves = tight.spots.map(({ node }) => node).filter(isLeaf);
  const extra = Math.min(greatest([(room - 2 * MARGIN - tight.size) / leaves.length]), 36);
  const { spots, size } = arrange(roots, (leaf) => need(leaf) + extra, false);
  const depth = greatest(spots.map((spot) => spot.depth));
  const lines = greatest(leaves.map((leaf) => notesOf(leaf, worded).length));
  const rest = BOX + lines * LINE + 2 * MARGIN;
  const step = Math.max(BOX, Math.min(STEP, Math.min(280, most - rest) / (depth || 1)));
  return {
    spots,
    at: (spot) => ({ x: MARGIN + spot.along, y: MARGIN + BOX / 2 + spot.depth * step }),
    sideways: false,
    worded,
    step,
    width: size + 2 * MARGIN,
    height: depth * step + rest,
  };
}

function lying(roots: ForestNode[], room: number, worded: boolean): Plan {
  const { spots, size } = arrange(roots, () => ROW, true);
  const extent = (leaf: ForestNode): number =>
    notesOf(leaf, worded).reduce((sum, note) => sum + GAP + widthOf(note), boxWidth(leaf));
  const right = greatest(spots.map(({ node }) => (isLeaf(node) ? extent(node) : 0)));
  const sum = greatest(roots.filter((root) => !isLeaf(root)).map(boxWidth));
  const levels = greatest(spots.map((spot) => spot.height));
  const step = Math.max(12, Math.min(STEP, (room - 2 * MARGIN - sum - right) / (levels || 1)));
  const width = sum + levels * step + right + 2 * MARGIN;
  const column = Math.max(width, room) / 2 + width / 2 - MARGIN - right;
  return {
    spots,
    at: ({ node, height, along }) => ({
      x: isLeaf(node) ? column + boxWidth(node) / 2 : column - sum / 2 - height * step,
      y: MARGIN + along,
    }),
    sideways: true,
    worded,
    step,
    width: Math.max(width, room),
    height: size + 2 * MARGIN,
  };
}

/** The fullest plan that fits the width. Hanging trees get shorter edges to fit a given height. */
export function planForest(roots: ForestNode[], width: number, height?: number): Plan {
  const plans = [
    ...[true, false].map((worded) => hanging(roots, width, worded, height)),
    ...[true, false].map((worded) => lying(roots, width, worded)),
  ];
  return plans.find((plan) => plan.width * LEAST_SCALE <= width) ?? (plans.at(-1) as Plan);
}
