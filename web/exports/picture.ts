// Whatever is exported, as a picture with its legend.

import type { CodeTree } from '../drawing/codeTree.js';
import { inOrder, type Shown } from '../drawing/fold.js';
import { type Text, widthOf } from '../drawing/labels.js';
import { type DrawnNode, type Label, layOut, type Scene } from '../drawing/layout.js';
import type { Picture, Stroke } from '../drawing/picture.js';
import { box, line } from '../drawing/shapes.js';
import type { Figure } from '../model/figure.js';
import { unfolded } from './drawable.js';
import type { Exhibit, Grid, Tree } from './exhibit.js';

/** A picture that never glides, and so needs no keys. */
export interface Still extends Pick<Picture, 'width' | 'height'> {
  strokes: Omit<Stroke, 'key'>[];
  labels: (Label & Pick<Stroke, 'tone'>)[];
}

/** A line of the legend: its text, and the sample that stands before it. */
export type Key = [string, ('zero' | 'one' | 'box')?];

const MAX_LEAVES = 1024;
/** Labels stay legible when a picture this wide fills a slide. */
const WIDEST = 1400;
const MARGIN = 12;
const ROW = 26;

export function legendOf({ asks, weights, marked, markedAs }: Partial<Figure>): Key[] {
  const keys: Key[] = [
    [asks ? 'Yes, 0' : '0', 'zero'],
    [asks ? 'No, 1' : '1', 'one'],
  ];
  if (weights) keys.push(['× weight']);
  if (marked?.length && markedAs) keys.push([markedAs, 'box']);
  return keys;
}

function withLegend({ width, height, ...parts }: Still, keys: Key[]): Still {
  const [strokes, labels] = [[...parts.strokes], [...parts.labels]];
  const y = height + 6;
  let x = MARGIN;
  for (const [text, look] of keys) {
    if (look === 'box') strokes.push({ look, tone: 'fault', d: box({ x, y: y - 7 }, 18, 14) });
    else if (look) strokes.push({ look, d: line({ x, y }, { x: x + 18, y }) });
    const label: Label = { text, role: 'detail', anchor: 'start', x: look ? x + 24 : x, y };
    labels.push(label);
    x = label.x + widthOf(label) + MARGIN;
  }
  return { width: Math.max(width, x), height: height + ROW, strokes, labels };
}

/** On paper no table stands beside a tree, so it turns on its side before it drops its codewords. */
export function sceneOf(tree: CodeTree, root: Shown): Scene {
  const tips = (inOrder(root).length + 1) / 2;
  for (const width of [Math.min(WIDEST, 300 + 45 * tips), WIDEST]) {
    const scene = layOut(tree, root, { width });
    const worded = ({ node, labels }: DrawnNode): boolean =>
      node.is !== 'leaf' || labels.some(({ role }) => role === 'word');
    if (!scene.sideways && (tree.figure.asks || scene.marks.every(worded))) return scene;
  }
  return layOut(tree, root, { width: WIDEST }, true);
}

function drawTree(exhibit: Tree): Still {
  const [tree, root] = unfolded(exhibit, MAX_LEAVES);
  const scene = sceneOf(tree, root);
  const marks = scene.marks.filter(({ node }) => !exhibit.hidden?.has(node.path));
  const edges = marks.flatMap(({ edge, node }): Still['strokes'] =>
    edge ? [{ d: edge, look: node.path.endsWith('1') ? 'one' : 'zero' }] : [],
  );
  const shapes = marks.map(({ shape, is, node }): Still['strokes'][0] => ({
    d: shape,
    look: is,
    tone: node.is !== 'fork' && tree.isMarked(node) ? 'fault' : undefined,
  }));
  const labels = marks.flatMap((mark) => mark.labels);
  return withLegend({ ...scene, strokes: [...edges, ...shapes], labels }, legendOf(tree.figure));
}

/** One table under another, with a rule under each row. */
function drawGrids(grids: Grid[]): Still {
  const still: Still = { width: 0, height: 0, strokes: [], labels: [] };
  const widest = (cells: (row: string[]) => string[]): number =>
    MARGIN +
    Math.max(
      ...grids.flatMap(({ rows }) =>
        rows.flatMap(cells).map((text) => widthOf({ text, role: 'question' })),
      ),
    );
  const head = MARGIN + widest((row) => row.slice(0, 1));
  const column = widest((row) => row.slice(1));
  const write = (text: Text, x: number, anchor: Label['anchor']): void => {
    still.labels.push({ ...text, x, y: still.height + ROW / 2, anchor });
    still.width = Math.max(still.width, x + MARGIN + (anchor === 'end' ? 0 : widthOf(text)));
  };
  for (const { caption, rows, lit } of grids) {
    still.height += MARGIN;
    write({ text: caption, role: 'symbol' }, MARGIN, 'start');
    for (const [i, row] of rows.entries()) {
      const top = still.height + ROW;
      still.height = top;
      for (const [j, text] of row.entries()) {
        const x = head + j * column;
        if (i === lit?.[0] && j === lit[1]) {
          const d = box({ x: x - column + 5, y: top + 3 }, column, ROW - 6);
          still.strokes.push({ look: 'box', tone: 'lit', d });
        }
        const role = i && j ? 'question' : 'detail';
        if (text) write({ text, role }, j ? x : MARGIN, j ? 'end' : 'start');
      }
      const y = top + ROW;
      const d = line({ x: MARGIN, y }, { x: head + (row.length - 1) * column + 5, y });
      still.strokes.push({ look: 'rule', d });
    }
    still.height += ROW + MARGIN;
  }
  return still;
}

export function pictureOf(exhibit: Exhibit): Still {
  if ('figure' in exhibit) return drawTree(exhibit);
  if ('grids' in exhibit) return drawGrids(exhibit.grids);
  const { picture } = exhibit;
  const hasBits = ['zero', 'one'].every((bit) => picture.strokes.some(({ look }) => look === bit));
  return hasBits ? withLegend(picture, legendOf({})) : picture;
}
