import { nameOf, questionAt } from '../drawing/describe.js';
import type { Shown } from '../drawing/fold.js';
import { tipTexts } from '../drawing/labels.js';
import { childrenOf, edgeText, unfolded } from './drawable.js';
import type { Tree } from './exhibit.js';
import { COLOURS } from './inks.js';

const MAX_LEAVES = 1024;

/** Graphviz reads backslash escapes and HTML entities in a label. */
function label(...lines: string[]): string {
  const escaped = lines
    .filter(Boolean)
    .map((line) => line.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;'));
  return `label="${escaped.join('\\n')}"`;
}

export function dotOf(exhibit: Tree): string {
  const { figure, hidden } = exhibit;
  const [tree, root] = unfolded(exhibit, MAX_LEAVES);
  const look = (node: Shown): string => {
    if (node.is === 'fork')
      return figure.asks ? label(questionAt(tree, node)) : 'shape=point, width=0.08';
    const word = node.is === 'leaf' && !figure.asks ? node.path : '';
    const fill = tree.isMarked(node) ? `, fillcolor="${COLOURS.caution}", style=filled` : '';
    const text = label(nameOf(tree, node), word, tipTexts(tree, node).detail?.text ?? '') + fill;
    return node.is === 'leaf' ? text : `${text}, style=dashed`;
  };
  const lines: string[] = [];
  const add = (node: Shown): void => {
    lines.push(`  n${node.path} [${look(node)}];`);
    for (const child of childrenOf(figure, node)) {
      if (hidden?.has(child.path)) continue;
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
