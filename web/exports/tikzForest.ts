// A tree as a `forest`, which TeX lays out and a lecturer can edit.

import type { CodeTree } from '../drawing/codeTree.js';
import { inOrder, type Shown } from '../drawing/fold.js';
import { forkText, tipTexts } from '../drawing/labels.js';
import { childrenOf, edgeText, unfolded } from './drawable.js';
import type { Tree } from './exhibit.js';
import { latexText } from './latex.js';
import { legendOf, sceneOf } from './picture.js';
import { TEX_COLOURS } from './tikzPicture.js';

/** TeX's memory ends not far beyond this, and its lengths end at 16,383 pt. */
const MAX_LEAVES = 256;
const MAX_POINTS = 15_000;

const DOWNWARD = `for tree={s sep=3mm, l sep=7mm, anchor=north},
  text node/.style={draw, rounded corners=2pt, align=center, inner sep=3pt, child anchor=north, parent anchor=south}`;
const SIDEWAYS = `for tree={grow'=east, fit=band, s sep=2pt, l=0, l sep=3mm, anchor=west, edge path'={(!u.parent anchor) |- (.child anchor)}},
  text node/.style={draw, rounded corners=2pt, inner sep=2pt, child anchor=west, parent anchor=east}`;
const SAMPLES = {
  zero: '\\rule[.5ex]{4mm}{.4pt} ',
  one: '\\textcolor{fewones}{\\rule[.4ex]{4mm}{1.6pt}} ',
  box: `\\fcolorbox{black}{${TEX_COLOURS.caution}}{\\ } `,
};

/** Folds the tree until a generous estimate of its size is within TeX's reach. */
function withinReach(exhibit: Tree, leaves = MAX_LEAVES): [CodeTree, Shown] {
  const [tree, root] = unfolded(exhibit, leaves);
  const nodes = inOrder(root);
  let [width, height] = [0, 0];
  for (const node of nodes) {
    const label = node.is === 'fork' ? forkText(tree, node) : tipTexts(tree, node).title;
    if (label) width += 15 + Math.max(10 * latexText(label.text).length, 4 * node.path.length);
    height = Math.max(height, 60 * node.path.length);
  }
  const tips = nodes.filter(({ is }) => is !== 'fork').length;
  const fits = (Math.max(width, height) <= MAX_POINTS && tips <= leaves) || leaves === 2;
  return fits ? [tree, root] : withinReach({ figure: exhibit.figure }, leaves / 2);
}

export function forestOf(exhibit: Tree): string {
  const { figure, hidden } = exhibit;
  const [tree, root] = withinReach(exhibit);
  const { sideways } = sceneOf(tree, root);
  const content = (node: Shown): string => {
    if (node.is === 'fork') {
      const question = forkText(tree, node);
      return question ? `{${latexText(question.text)}}, text node` : '{}, dot node';
    }
    const { title, detail } = tipTexts(tree, node);
    const name = latexText(title.text);
    const word = node.path.replace(/1+/g, '\\textcolor{fewones}{$&}');
    const lines = [
      title.role === 'name' ? `\\emph{${name}}` : name,
      node.is === 'leaf' && !figure.asks && `{\\scriptsize\\ttfamily ${word}}`,
      detail && `{\\scriptsize ${latexText(detail.text)}}`,
    ];
    const dashed = node.is === 'wedge' ? ', dashed' : '';
    const fill = tree.isMarked(node) ? `, fill=${TEX_COLOURS.caution}` : '';
    return `{${lines.filter(Boolean).join(sideways ? '\\ ' : '\\\\')}}, text node${dashed}${fill}`;
  };
  const branch = (node: Shown): string => {
    const edge = node.path && (node.path.endsWith('1') ? ', one' : ', zero');
    const look = hidden?.has(node.path) ? ', phantom' : edge;
    const indent = '  '.repeat(Math.min(node.path.length + 1, 12));
    return `\n${indent}[${content(node)}${look}${childrenOf(figure, node).map(branch).join('')}]`;
  };
  // A tree on its side has no room on its edges, and leaves them to the legend.
  const lettered = (path: string): string =>
    sideways
      ? ''
      : `edge label={node[pos=.6, fill=white, inner sep=1pt, font=\\scriptsize]{${edgeText(figure, { path })}}}`;
  const legend = legendOf(figure).map(
    ([text, look]) => (look ? SAMPLES[look] : '') + latexText(text),
  );
  return String.raw`\begin{forest}
  ${sideways ? SIDEWAYS : DOWNWARD},
  dot node/.style={circle, fill, inner sep=1.2pt, child anchor=center, parent anchor=center},
  zero/.style={${lettered('0')}},
  one/.style={edge={draw=fewones, line width=1.6pt}, ${lettered('1')}}${branch(root)}
  \node[below right, font=\scriptsize] at (current bounding box.south west) {${legend.join('\\quad ')}};
\end{forest}`;
}
