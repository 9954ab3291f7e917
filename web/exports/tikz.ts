import type { CodeTree } from '../drawing/codeTree.js';
import { inOrder, type Shown } from '../drawing/fold.js';
import { forkText, tipTexts } from '../drawing/labels.js';
import type { Figure } from '../model/figure.js';
import { childrenOf, edgeText, unfolded } from './drawable.js';
import { latexText } from './latex.js';
import { COLOURS } from './picture.js';

/** TeX's memory ends not far beyond this, and its lengths end at 16,383 pt. */
const MAX_LEAVES = 256;
const MAX_POINTS = 15_000;

const PREAMBLE = String.raw`% Needs \usepackage{forest}. To fit a wide tree, wrap it in \resizebox{\linewidth}{!}{...}.
\definecolor{fewones}{HTML}{${COLOURS.accent.slice(1).toUpperCase()}}
\begin{forest}
  for tree={s sep=3mm, l sep=7mm, anchor=north},
  dot node/.style={circle, fill, inner sep=1.2pt, child anchor=center, parent anchor=center},
  text node/.style={draw, rounded corners=2pt, align=center, inner sep=3pt, child anchor=north, parent anchor=south},
  heavy/.style={edge={draw=fewones, line width=1.6pt}},
  on left/.style={edge label={node[midway, above left=-2pt, font=\scriptsize]{#1}}},
  on right/.style={edge label={node[midway, above right=-2pt, font=\scriptsize]{#1}}}`;

/** Folds the tree until a generous estimate of its size is within TeX's reach. */
function withinReach(figure: Figure, leaves = MAX_LEAVES): [CodeTree, Shown] {
  const [tree, root] = unfolded(figure, leaves);
  let [width, height] = [0, 0];
  for (const node of inOrder(root)) {
    const label = node.is === 'fork' ? forkText(tree, node) : tipTexts(tree, node).title;
    if (label) width += 15 + Math.max(10 * latexText(label.text).length, 4 * node.path.length);
    height = Math.max(height, 60 * node.path.length);
  }
  const fits = Math.max(width, height) <= MAX_POINTS || leaves === 2;
  return fits ? [tree, root] : withinReach(figure, leaves / 2);
}

export function tikzOf(figure: Figure): string {
  const [tree, root] = withinReach(figure);
  const content = (node: Shown): string => {
    if (node.is === 'fork') {
      const question = forkText(tree, node);
      return question ? `{${latexText(question.text)}}, text node` : '{}, dot node';
    }
    const { title, detail } = tipTexts(tree, node);
    const name = latexText(title.text);
    const lines = [
      title.role === 'name' ? `\\emph{${name}}` : name,
      node.is === 'leaf' && !figure.asks && `{\\scriptsize\\ttfamily ${node.path}}`,
      detail && `{\\scriptsize ${latexText(detail.text)}}`,
    ];
    return `{${lines.filter(Boolean).join('\\\\')}}, text node${node.is === 'wedge' ? ', dashed' : ''}`;
  };
  const branch = (node: Shown): string => {
    const isOne = node.path.endsWith('1');
    const side = isOne === Boolean(figure.asks) ? 'left' : 'right';
    const edge = node.path ? `, on ${side}=${edgeText(figure, node)}${isOne ? ', heavy' : ''}` : '';
    const indent = '  '.repeat(Math.min(node.path.length + 1, 12));
    return `\n${indent}[${content(node)}${edge}${childrenOf(figure, node).map(branch).join('')}]`;
  };
  return `${PREAMBLE}${branch(root)}\n\\end{forest}\n`;
}
