import { itemAt } from '../../wasm/packed.js';
import { countOnes } from '../model/figure.js';
import { count, formatNumber, formatOnes } from '../model/format.js';
import { visibleName } from '../model/visibleName.js';
import type { CodeTree, Subtree } from './codeTree.js';
import type { Shown } from './fold.js';

export function describeWord(word: string): string {
  return `${count(word.length, 'bit')}, ${formatOnes(countOnes(word))}`;
}

export function describeAnswers(answers: string): string {
  return [...answers].map((bit) => (bit === '1' ? 'No' : 'Yes')).join(', ');
}

function nameAt(tree: CodeTree, place: number): string {
  return visibleName(tree.textAt(place)).text;
}

/** The least and the greatest below a node of a strategy, whose leaves run from high to low. */
function ends(tree: CodeTree, { from, to }: Subtree): [string, string] {
  const [low, high] = [nameAt(tree, to - 1), nameAt(tree, from)];
  if (tree.figure.asks !== 'range') return [low, high];
  return [low.replace(/–.*/, ''), high.replace(/.*–/, '')];
}

export function nameOf(tree: CodeTree, node: Subtree): string {
  const { asks } = tree.figure;
  if (tree.isLeaf(node)) return nameAt(tree, node.from);
  if (asks === 'range' || asks === 'comparison') return ends(tree, node).join('–');
  return count(node.to - node.from, 'symbol');
}

/** What a strategy asks at a fork. A long list is cut to `most` names. */
export function questionAt(tree: CodeTree, fork: Subtree, most = 4): string {
  const [yes = fork, no = yes] = tree.children(fork);
  if (tree.figure.asks !== 'membership') return `> ${ends(tree, no)[1]}?`;
  const size = yes.to - yes.from;
  const { words, symbols } = tree.figure;
  const rest = size > most + 1 ? size - most : 0;
  const names = Array.from(words.order.slice(yes.from, yes.to - rest).sort(), (symbol) => {
    const { text } = visibleName(itemAt(symbols, symbol));
    return /^\p{P}|[,?]/u.test(text) ? `“${text}”` : text;
  });
  return `${names.join(', ')}${rest ? ` +${formatNumber(rest)}` : ''}?`;
}

/** A node in words. The spaces make a screen reader say digits, not a large number. */
export function describeNode(tree: CodeTree, node: Shown): string {
  const weight = node.is === 'leaf' ? tree.figure.weights?.[tree.symbolAt(node.from)] : undefined;
  const name =
    nameOf(tree, node) +
    (weight === undefined ? '' : `, weight ${formatNumber(weight)}`) +
    (node.is !== 'fork' && tree.isMarked(node) ? ', marked' : '');
  if (tree.figure.asks) {
    const question = node.is === 'fork' ? questionAt(tree, node) : undefined;
    // In a list of names, a > belongs to a name.
    const spoken =
      tree.figure.asks === 'membership' ? question : question?.replace('>', 'Greater than');
    return `${describeAnswers(node.path) || 'First'}: ${spoken ?? name}`;
  }
  const digits = [...node.path].join(' ');
  if (node.is === 'leaf') return `${name}: ${digits}, ${describeWord(node.path)}`;
  return `${node.path ? `Branch ${digits}` : 'Root'}: ${name}`;
}
