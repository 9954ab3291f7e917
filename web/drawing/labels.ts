import { formatPercent, formatShort } from '../model/format.js';
import { visibleName } from '../model/visibleName.js';
import type { CodeTree } from './codeTree.js';
import { nameOf, questionAt } from './describe.js';
import type { Shown } from './fold.js';

/** `name` is a described symbol, `word` a codeword, and `bit` what stands on an edge. */
export type Role = 'symbol' | 'name' | 'detail' | 'word' | 'bit' | 'question';

export interface Text {
  text: string;
  role: Role;
}

export const FONT_SIZES: Record<Role, number> = {
  symbol: 15,
  name: 12,
  detail: 12,
  word: 12,
  bit: 12,
  question: 13,
};

const MAX_CHARACTERS = 18;
const HEAD = 10;

/** An estimate that is generous for common fonts, since exports are laid out with none at hand. */
export function widthOf({ text, role }: Text): number {
  let ems = 0;
  for (const character of text) {
    if (/[ilfjtr.,:;'!| ]/.test(character)) ems += 0.41;
    else if (/[mwMW@%]/.test(character)) ems += 1;
    else if (/[a-z\d]/.test(character)) ems += 0.64;
    else if (character < '\u0590') ems += 0.82;
    else ems += character < '\u2600' ? 1 : 1.3;
  }
  return ems * FONT_SIZES[role];
}

function clipped(text: string): string {
  if (text.length <= MAX_CHARACTERS) return text;
  // Both ends are kept, since long names often share their start.
  const ends = text.length > 800 ? text.slice(0, 400) + text.slice(-400) : text;
  const clusters = Array.from(new Intl.Segmenter().segment(ends), (part) => part.segment);
  if (clusters.length > MAX_CHARACTERS)
    clusters.splice(HEAD, clusters.length - MAX_CHARACTERS + 1, '…');
  return clusters.join('');
}

function shortened(tree: CodeTree, text: string): string {
  // Numbers that differ only in their last digits must keep them.
  return tree.figure.asks === 'range' ? text : clipped(text);
}

export function symbolText(symbol: string, shorten = clipped): Text {
  const { text, described } = visibleName(symbol);
  return { text: shorten(text), role: described ? 'name' : 'symbol' };
}

export function forkText(tree: CodeTree, fork: Shown): Text | undefined {
  if (!tree.figure.asks) return undefined;
  // A list that is too long loses whole names before any is cut.
  const questions = [4, 3, 2, 1].map((most) => questionAt(tree, fork, most));
  const question = questions.find(({ length }) => length <= MAX_CHARACTERS) ?? questions.at(-1);
  return { text: shortened(tree, question ?? ''), role: 'question' };
}

/** What is written at a leaf or a wedge: its name, and its weight if there are weights. */
export function tipTexts(tree: CodeTree, node: Shown): { title: Text; detail?: Text } {
  const { weights } = tree.figure;
  if (node.is === 'wedge') {
    return {
      title: { text: shortened(tree, nameOf(tree, node)), role: 'name' },
      ...(weights && { detail: { text: formatPercent(tree.share(node)), role: 'detail' } }),
    };
  }
  const symbol = tree.symbolAt(node.from);
  return {
    title: symbolText(tree.textAt(node.from), (text) => shortened(tree, text)),
    // Without its sign, a weight such as 11 would read as more bits.
    ...(weights && { detail: { text: `×${formatShort(weights[symbol] ?? 0)}`, role: 'detail' } }),
  };
}
