// Puts the picture of a step into words, for a screen reader.

import { count, formatNumber } from '../model/format.js';
import type { ForestNode } from './forest.js';
import { symbolText } from './labels.js';
import type { Sketch } from './stepTrees.js';

interface Tip {
  node: ForestNode;
  path: string;
}

function tipsOf(node: ForestNode | undefined, path = ''): Tip[] {
  if (!node) return [];
  if (node.symbol !== undefined) return [{ node, path }];
  return [...tipsOf(node.zero, `${path}0`), ...tipsOf(node.one, `${path}1`)];
}

const nameOf = ({ node }: Tip): string => symbolText(node.symbol ?? '').text;

function describeTrees(roots: ForestNode[]): string {
  const trees = roots.map((root) => {
    const names = tipsOf(root).map(nameOf).join(', ');
    const weight = `weight ${formatNumber(root.weight ?? 0)}`;
    return root.zero ? `a tree of ${names} with ${weight}` : `${names} with ${weight}`;
  });
  return `From left to right: ${trees.join('; ')}.`;
}

/** The spaces make a screen reader say digits, not a large number. */
function describeTip(tip: Tip): string {
  const place = `at ${[...tip.path].join(' ')}`;
  if (tip.node.symbol === '✗' && tip.node.tone === 'fault')
    return `a node that cannot split ${place}`;
  const isOpen = tip.node.symbol === '?' && tip.node.weight === undefined;
  return `${isOpen ? 'an open node' : nameOf(tip)} ${place}`;
}

export function describeSketch({ roots, merged }: Sketch): string {
  if (roots.length > 1) return describeTrees(roots);
  const tips = tipsOf(roots[0]).map((tip) =>
    merged ? `${nameOf(tip)} at depth ${tip.path.length}` : describeTip(tip),
  );
  return `A tree with ${count(tips.length, 'leaf', 'leaves')}: ${tips.join('; ')}.`;
}
