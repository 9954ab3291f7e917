// Where everything in a tree's picture goes, for the page and for exports alike.
//
// Each leaf has a lane of its own, so labels cannot overlap and an alphabetic code reads in order.
// The tidy layout of a library packs leaves of different depths over each other, and would lose that.
// A tree hangs downward if that fits the width, and otherwise lies on its side, one leaf a row.

import { clamp, greatest } from '../model/numbers.js';
import type { CodeTree } from './codeTree.js';
import { inOrder, type Shown } from './fold.js';
import { forkText, type Text, tipTexts, widthOf } from './labels.js';
import { lanes } from './lanes.js';
import { box, dot, elbow, line, type Point, wedge } from './shapes.js';

export interface Label extends Text, Point {
  anchor: 'start' | 'middle' | 'end';
}

export interface DrawnNode extends Point {
  node: Shown;
  /** A leaf keeps its key wherever its symbol goes. */
  key: string;
  /** SVG path data. The root has no edge. */
  edge?: string;
  shape: string;
  is: 'dot' | 'box' | 'wedge';
  labels: Label[];
}

export interface Scene {
  width: number;
  height: number;
  sideways: boolean;
  /** It hangs downward, with its codewords and with room between its levels. */
  full: boolean;
  /** Parents before their children. */
  marks: DrawnNode[];
}

export interface Room {
  width: number;
  /** Undefined where the picture may be as tall as it likes. */
  height?: number | undefined;
}

const MARGIN = 12;
const BOX = 24;
const PILL = 22;
const ROW = 28;
const LEAST_ROW = 22;
const LINE = 16;
const GAP = 8;
const WEDGE = 26;
/** A downward tree may be shrunk to this scale before it is turned on its side. */
const LEAST_SCALE = 0.88;
const LETTERS_ON_EDGES_UP_TO = 16;

const boxWidth = (title: Text): number => Math.max(BOX, widthOf(title) + 9);

class Layout {
  private readonly nodes: Shown[];
  private readonly tips: Shown[];
  private readonly parents = new Map<Shown, Shown>();
  private readonly depth: number;
  /** A strategy is mirrored, so that its numbers rise from left to right. */
  private readonly isStrategy: boolean;

  constructor(
    private readonly tree: CodeTree,
    private readonly root: Shown,
  ) {
    this.isStrategy = tree.figure.asks !== undefined;
    this.nodes = inOrder(root);
    this.tips = this.nodes.filter((node) => node.is !== 'fork');
    this.depth = greatest(this.tips.map((tip) => tip.path.length));
    for (const node of this.nodes) for (const child of node.children) this.parents.set(child, node);
  }

  /** A tip's title, and the texts that follow it. */
  private texts(tip: Shown, withWords: boolean): [Text, ...Text[]] {
    const { title, detail } = tipTexts(this.tree, tip);
    const word: Text[] =
      withWords && tip.is === 'leaf' && !this.isStrategy ? [{ text: tip.path, role: 'word' }] : [];
    return [title, ...word, ...(detail ? [detail] : [])];
  }

  private questionWidth(node: Shown): number {
    const question = node.is === 'fork' && forkText(this.tree, node);
    return question ? boxWidth(question) : 0;
  }

  private marks(
    at: (node: Shown) => Point,
    draw: (node: Shown, point: Point, from?: Point) => Omit<DrawnNode, 'node' | 'key' | 'x' | 'y'>,
  ): DrawnNode[] {
    return this.nodes.map((node) => {
      const parent = this.parents.get(node);
      const key = node.is === 'leaf' ? `leaf ${this.tree.symbolAt(node.from)}` : node.path;
      return { node, key, ...at(node), ...draw(node, at(node), parent && at(parent)) };
    });
  }

  downward({ width, height }: Room, withWords: boolean): Scene {
    // A fork has a lane or more on each side of it, which is where its question goes.
    const least = greatest(this.nodes.map((node) => this.questionWidth(node))) / 2;
    const need = (tip: Shown): number => {
      const [title, ...rest] = this.texts(tip, withWords);
      return greatest([least, boxWidth(title), WEDGE, ...rest.map(widthOf)]) + 5;
    };
    const spare = width - 2 * MARGIN - lanes(this.root, { tip: need, unused: BOX }, false).size;
    const extra = clamp(spare / this.tips.length, 0, 64);
    const { centre, size } = lanes(
      this.root,
      { tip: (tip) => need(tip) + extra, unused: BOX },
      this.isStrategy,
    );
    const below = greatest(this.tips.map((tip) => this.texts(tip, withWords).length)) * LINE + BOX;
    const tall = height === undefined ? 350 : height - 2 * MARGIN - below;
    const step = clamp(Math.min(tall, size * 0.7) / this.depth, this.isStrategy ? 34 : 18, 72);
    const lettered = !this.isStrategy && this.tips.length <= LETTERS_ON_EDGES_UP_TO && step >= 30;

    const marks = this.marks(
      (node) => ({ x: MARGIN + centre(node), y: MARGIN + node.path.length * step }),
      (node, { x, y }, from) => {
        const labels: Label[] = [];
        const edge = from && { edge: line(from, { x, y }) };
        if (from && lettered) {
          const [dx, dy] = [x - from.x, y - from.y];
          const away = (Math.sign(dx) * 10) / Math.hypot(dx, dy);
          const middle = { x: (x + from.x) / 2 + dy * away, y: (y + from.y) / 2 - dx * away };
          labels.push({ text: node.path.slice(-1), role: 'bit', anchor: 'middle', ...middle });
        }
        if (node.is === 'fork') {
          const question = forkText(this.tree, node);
          if (!question) return { ...edge, is: 'dot', shape: dot({ x, y }), labels };
          const shape = box(
            { x: x - boxWidth(question) / 2, y: y - PILL / 2 },
            boxWidth(question),
            PILL,
          );
          return { ...edge, is: 'box', shape, labels: [{ ...question, anchor: 'middle', x, y }] };
        }

        const [title, ...rest] = this.texts(node, withWords);
        const isLeaf = node.is === 'leaf';
        const top = y + (isLeaf ? BOX / 2 : WEDGE + LINE / 2 + 2);
        labels.push({ ...title, anchor: 'middle', x, y: top });
        rest.forEach((text, i) => {
          labels.push({ ...text, anchor: 'middle', x, y: top + (isLeaf ? 7 : 0) + (i + 1) * LINE });
        });
        const shape = isLeaf
          ? box({ x: x - boxWidth(title) / 2, y }, boxWidth(title), BOX)
          : wedge({ x, y }, WEDGE, false);
        return { ...edge, is: isLeaf ? 'box' : 'wedge', shape, labels };
      },
    );
    const bottom = greatest(marks.flatMap((mark) => mark.labels.map((label) => label.y)));
    return {
      width: size + 2 * MARGIN,
      height: bottom + BOX / 2 + MARGIN,
      sideways: false,
      full: withWords && step >= 36,
      marks,
    };
  }

  sideways({ width, height = Infinity }: Room, withWords: boolean): Scene {
    const snug = (height - 2 * MARGIN) / this.tips.length;
    const row = clamp(this.isStrategy ? snug - LINE : snug, LEAST_ROW, ROW);
    const tall = Math.min(BOX, row - 2);
    const extent = (tip: Shown): number => {
      if (tip.is === 'fork') return this.questionWidth(tip);
      const [title, ...rest] = this.texts(tip, withWords);
      const head = tip.is === 'leaf' ? boxWidth(title) : WEDGE + GAP + widthOf(title);
      return rest.reduce((sum, text) => sum + GAP + widthOf(text), head);
    };
    const steps = this.nodes.map(
      (tip) => (width - 2 * MARGIN - extent(tip)) / (tip.path.length || 1),
    );
    const step = clamp(
      steps.reduce((a, b) => Math.min(a, b)),
      withWords ? 16 : 9,
      56,
    );
    const { centre, size } = lanes(
      this.root,
      { tip: () => row, fork: this.isStrategy ? Math.min(LINE + 2, row - 6) : 0, unused: ROW / 2 },
      this.isStrategy,
    );

    const marks = this.marks(
      (node) => ({ x: MARGIN + node.path.length * step, y: MARGIN + centre(node) }),
      (node, { x, y }, from) => {
        const edge = from && { edge: elbow(from, { x, y }) };
        if (node.is === 'fork') {
          const question = forkText(this.tree, node);
          const labels: Label[] = question ? [{ ...question, anchor: 'start', x: x + GAP, y }] : [];
          return { ...edge, is: 'dot', shape: dot({ x, y }), labels };
        }

        const [title, ...rest] = this.texts(node, withWords);
        const isLeaf = node.is === 'leaf';
        const labels: Label[] = isLeaf
          ? [{ ...title, anchor: 'middle', x: x + boxWidth(title) / 2, y }]
          : [];
        let end = x + (isLeaf ? boxWidth(title) : WEDGE);
        for (const text of isLeaf ? rest : [title, ...rest]) {
          labels.push({ ...text, anchor: 'start', x: end + GAP, y });
          end += GAP + widthOf(text);
        }
        const shape = isLeaf
          ? box({ x, y: y - tall / 2 }, boxWidth(title), tall)
          : wedge({ x, y }, WEDGE, true);
        return { ...edge, is: isLeaf ? 'box' : 'wedge', shape, labels };
      },
    );
    const right = greatest(this.nodes.map((node) => node.path.length * step + extent(node)));
    return {
      width: right + 2 * MARGIN,
      height: size + 2 * MARGIN,
      sideways: true,
      full: false,
      marks,
    };
  }
}

/** The fullest picture that fits the width. With `growing`, one that can gain leaves and still fit. */
export function layOut(tree: CodeTree, root: Shown, room: Room, growing = false): Scene {
  const layout = new Layout(tree, root);
  const { width, height = 0 } = room;
  const worded = layout.sideways(room, true);
  const lying = worded.width <= width + 1 ? worded : layout.sideways(room, false);
  if (growing) return lying;
  const full = layout.downward(room, true);
  if (full.width * LEAST_SCALE <= width) return full;
  // Where it is known to fit, a tree on its side with its codewords says more than one without.
  if (lying === worded && lying.height <= height + 1) return lying;
  const plain = layout.downward(room, false);
  return plain.width * LEAST_SCALE <= width ? plain : lying;
}
