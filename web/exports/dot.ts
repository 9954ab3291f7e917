import { nameOf, questionAt } from '../drawing/describe.js';
import type { Shown } from '../drawing/fold.js';
import { tipTexts } from '../drawing/labels.js';
import type { Figure } from '../model/figure.js';
import { childrenOf, edgeText, unfolded } from './drawable.js';
import { COLOURS } from './picture.js';

const MAX_LEAVES = 1024;

/** Graphviz reads backslash escapes and HTML entities in a label. */
function label(...lines: string[]): string {
  const escaped = lines
    .filter(Boolean)
    .map((line) => line.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;'));
  return `label="${escaped.join('\\n')}"`;
}

export function dotOf(figure: Figure): string {
  const [tree, root] = unfolded(figure, MAX_LEAVES);
  const look = (node: Shown): string => {
    if (node.is === 'fork')
      return figure.asks ? label(questionAt(tree, node)) : 'shape=point, width=0.08';
    const word = node.is === 'leaf' && !figure.asks ? node.path : '';
    const text = label(nameOf(tree, node), word, tipTexts(tree, node).detail?.text ?? '');
    return node.is === 'leaf' ? text : `${text}, style=dashed`;
  };
  const lines: string[] = [];
  const add = (node: Shown): void => {
    lines.push(`  n${node.path} [${look(node)}];`);
    for (const child of childrenOf(figure, node)) {
      const heavy = child.path.endsWith('1') ? `, color="${COLOURS.accent}", penwidth=2.5` : '';
      lines.push(
        `  n${node.path} -> n${child.path} [${label(` ${edgeText(figure, child)}`)}${heavy}];`,
      );
      add(child);
    }
  };
  add(root);
  return [
    'digraph code {',
    '  graph [ordering=out];',
    '  node [shape=box, style=rounded, fontname="Helvetica"];',
    '  edge [arrowhead=none, fontname="Helvetica"];',
    ...lines,
    '}\n',
  ].join('\n');
}
