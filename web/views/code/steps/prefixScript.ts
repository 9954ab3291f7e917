// The sentence and the picture of each step towards a prefix code.

import type { Choice, PrefixStory, StoryNode } from '../../../../wasm/steps.js';
import type { ForestNode } from '../../../drawing/forest.js';
import { forestAfter, grownTo } from '../../../drawing/stepTrees.js';
import { count, formatNumber } from '../../../model/format.js';
import type { Rules } from '../../../model/rules.js';
import { describeLimits } from '../../shared/summary.js';
import { amount, listed, quoted, type Step } from './script.js';

export interface PrefixStep extends Step {
  /** The numbers of nodes that could split on this step's level, and the one that does. */
  choices?: Choice[];
  taken?: number;
  /** While lengths are placed: how many symbols have each, from 1 up, and the one in turn. */
  placing?: { counts: number[]; length: number };
}

interface Context {
  story: PrefixStory;
  leaves: ForestNode[];
  rules: Rules;
}

const MOST_NAMED = 3;
const SHORTCUTS = {
  huffman: '',
  search: '',
  equal: ' With equal weights the solver skips the search, and splits all that it can.',
  comb: ' These limits leave only a comb, one split a level, so the solver skips the search.',
};

/** Equal but for the rounding of the weights. */
const same = (a: number, b: number): boolean => formatNumber(a) === formatNumber(b);

function levelsOf(nodes: StoryNode[]): StoryNode[][] {
  const levels: StoryNode[][] = [];
  for (const node of nodes) levels[node.word.length] = [...(levels[node.word.length] ?? []), node];
  return levels;
}

const endingOn = (level: StoryNode[]): StoryNode[] => level.filter(({ symbol }) => symbol >= 0);

export function lengthsIn(tree: StoryNode[]): number[] {
  const lengths: number[] = [];
  for (const { symbol, word } of endingOn(tree)) lengths[symbol] = word.length;
  return lengths;
}

/** Weight × length, with one term for all the symbols of a length. */
export function costSum(lengths: ArrayLike<number>, leaves: ForestNode[], cost: number): string {
  const sums: number[] = [];
  for (const [i, { weight = 0 }] of leaves.entries()) {
    const length = lengths[i] ?? 0;
    sums[length] = (sums[length] ?? 0) + weight;
  }
  const terms = sums.flatMap((sum, length) => `${amount(sum)} × ${length}`);
  if (terms.length > 6) terms.splice(3, terms.length - 4, '…');
  return `${terms.join(' + ')} = ${amount(cost)}`;
}

function named(nodes: StoryNode[], leaves: ForestNode[]): string {
  if (nodes.length > MOST_NAMED) return count(nodes.length, 'symbol');
  return listed(nodes.map(({ symbol }) => quoted(leaves[symbol])));
}

function whyBarred(level: StoryNode[], { maxLength, outcomeCosts }: Rules): string {
  const words = level.filter(({ barred }) => barred).map(({ word }) => word);
  if (words.length === 0) return '';
  const who =
    words.length > MOST_NAMED
      ? `${words.length} of them`
      : `the ${words[1] ? 'nodes' : 'node'} ${listed(words)}`;
  const onlyOnes = maxLength === undefined && !outcomeCosts;
  const why = onlyOnes
    ? `the child ${words[0]}1 would have too many ones`
    : 'a child would break the limits';
  return `${who} cannot split, as ${why}`;
}

/** Where a 0 is the dearer letter, it is not the ones that decide which nodes split. */
function whichEnd({ outcomeCosts }: Rules): string {
  return outcomeCosts && outcomeCosts.zero > outcomeCosts.one ? '' : ' with the most ones';
}

function merging({ story, leaves }: Context): Step[] {
  const { merges, lengths, unlimitedCost } = story;
  const weights = [...leaves, ...merges].map(({ weight = 0 }) => amount(weight));
  const name = (tree: number): string => (leaves[tree] ? quoted(leaves[tree]) : 'a joined tree');
  const pair = (a: number, b: number): string =>
    leaves[a] || leaves[b] ? `${name(a)} and ${name(b)}` : 'both of them joined trees';
  const sentences = [
    'Start as Huffman does, ignoring any limit: each symbol is a tree of its own, and the trees stand in order of weight.',
    ...merges.map(
      ({ lighter, heavier, weight }) =>
        `Join the two lightest, ${pair(lighter, heavier)}: ${weights[lighter]} + ${weights[heavier]} = ${amount(weight)}.`,
    ),
  ];
  const steps = sentences.map((sentence, done) => ({
    sentence,
    sketch: forestAfter(merges, done, leaves),
  }));
  const measured = leaves.map(
    (leaf, i): ForestNode => ({ ...leaf, word: count(lengths[i] ?? 0, 'bit'), tone: 'lit' }),
  );
  steps.push({
    sentence: `A symbol’s depth is the length of its codeword. The cost adds up, for each length, the total weight there × that length: ${costSum(lengths, leaves, unlimitedCost)}. No code costs less, with or without a limit.`,
    sketch: forestAfter(merges, merges.length, measured),
  });
  return steps.map((step) => ({ ...step, chapter: 'Huffman’s merges' }));
}

function placing({ story, leaves, rules }: Context): PrefixStep[] {
  const fits = story.route === 'huffman';
  const nodes = fits ? story.tree : story.attempt;
  const levels = levelsOf(nodes);
  const describe = (level: StoryNode[], depth: number): string => {
    if (depth === 0)
      return `The merges fix only the lengths, so our tree need not be theirs. Try to place those lengths ${describeLimits(rules)}: level by level, each node becomes a leaf or splits in two.`;
    const ending = endingOn(level);
    const last = depth === levels.length - 1;
    if (last && fits)
      return `Every length has found a place, so the solver needs no search. The code costs what Huffman’s does, ${costSum(story.lengths, leaves, story.cost)}, and none is cheaper.`;
    const splits = last ? story.wanted : level.length - ending.length;
    const need =
      splits === level.length
        ? `No symbol has length ${depth}, so ${splits === 2 ? 'both' : `all ${splits}`} nodes on level ${depth} must split`
        : `Level ${depth} has ${level.length} nodes, for ${count(level.length - splits, 'symbol')} of length ${depth}, so ${count(splits, 'node')} must split`;
    if (last) {
      const verdict = story.conclusive
        ? 'No code within the limits has these lengths.'
        : 'Placed this way, the lengths do not fit.';
      return `${need}. But ${whyBarred(level, rules)}. ${verdict}`;
    }
    if (ending.length === 0) return `${need}.`;
    const takes = ending.length === 1 ? 'takes the node' : 'take the nodes';
    return whichEnd(rules)
      ? `${need}: ${named(ending, leaves)} ${takes}${whichEnd(rules)}, which keeps the ones few further down.`
      : `${need}.`;
  };
  const counts = Array.from(
    { length: Math.max(...story.lengths) },
    (_, i) => story.lengths.filter((length) => length === i + 1).length,
  );
  return levels.map((level, depth) => ({
    placing: { counts, length: depth },
    chapter: 'Placing the lengths',
    sentence: describe(level, depth),
    sketch: grownTo(nodes, depth, leaves),
  }));
}

function searching({ story, leaves, rules }: Context): PrefixStep[] {
  const { tree, cost, unlimitedCost, route } = story;
  const describe = (level: StoryNode[], depth: number, choices: Choice[]): string => {
    if (depth === 0)
      return `So start again at the root, and choose on each level how many nodes split. The rest${whichEnd(rules) && ', those with the most ones,'} become leaves for the heaviest symbols left.${SHORTCUTS[route]}`;
    const ending = endingOn(level);
    if (choices.length === 0) {
      const verdict = same(cost, unlimitedCost)
        ? `${story.conclusive ? 'The lengths are new, but that' : 'That'} equals Huffman’s cost, so no code is cheaper.`
        : `Huffman’s cost was ${amount(unlimitedCost)}, but within the limits no choice on the way led to less.`;
      return `The last ${ending.length} symbols fill level ${depth}, and the code costs ${costSum(lengthsIn(tree), leaves, cost)}. ${verdict}`;
    }
    const splits = level.length - ending.length;
    const ties = choices.filter(({ total }) => same(total, cost)).length > 1;
    const why =
      choices.length === 1
        ? 'is the only choice'
        : `${ties ? 'ties for' : 'leads to'} the least total, ${amount(cost)}`;
    const barred = whyBarred(level, rules);
    const others = ending.length > 1 ? 'nodes go' : 'node goes';
    const rest =
      ending.length > 0
        ? ` The other ${others} to the heaviest left, ${named(ending, leaves)}.`
        : '';
    return `Level ${depth} has ${level.length} nodes${barred && `, but ${barred}`}. Splitting ${count(splits, 'node')} ${why}.${rest}`;
  };
  return levelsOf(tree).map((level, depth) => {
    const choices = story.choices.filter((choice) => choice.depth === depth);
    return {
      chapter: 'The search',
      sentence: describe(level, depth, choices),
      sketch: grownTo(tree, depth, leaves),
      ...(depth > 0 && choices.length > 0 && { choices }),
      taken: level.length - endingOn(level).length,
    };
  });
}

export function prefixScript(story: PrefixStory, leaves: ForestNode[], rules: Rules): PrefixStep[] {
  const context = { story, leaves, rules };
  const search = story.route === 'huffman' ? [] : searching(context);
  return [...merging(context), ...placing(context), ...search];
}
