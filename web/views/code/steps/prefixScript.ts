// The sentence and the picture of each step towards a prefix code. Links name a step by its
// number, so the number and the order of the steps must not change.

import type { Choice, PrefixStory, StoryNode } from '../../../../wasm/steps.js';
import type { ForestNode } from '../../../drawing/forest.js';
import { forestAfter, grownTo } from '../../../drawing/stepTrees.js';
import { count } from '../../../model/format.js';
import type { Rules } from '../../../model/rules.js';
import { describeLimits } from '../../shared/summary.js';
import {
  costSum,
  leavesAmong,
  leavesHaveMostOnes,
  lengthsIn,
  levelsOf,
  named,
  whyBarred,
} from './levels.js';
import { addition, amount, quoted, type Step } from './script.js';

export interface PrefixStep extends Step {
  /** The numbers of nodes that could split on this step's level, and the number that does. */
  choices?: Choice[];
  taken?: number;
  /** The choice that this step works out as an example. */
  example?: Choice;
  /** While lengths are placed: how many symbols have each length from 1 up, and the one in turn. */
  placing?: { counts: number[]; length: number };
}

interface Context {
  story: PrefixStory;
  leaves: ForestNode[];
  rules: Rules;
}

function merging({ story, leaves }: Context): Step[] {
  const { merges, lengths, unlimitedCost } = story;
  const weights = [...leaves, ...merges].map(({ weight = 0 }) => weight);
  const name = (tree: number): string => (leaves[tree] ? quoted(leaves[tree]) : 'a joined tree');
  const pair = (a: number, b: number): string =>
    leaves[a] || leaves[b] ? `, ${name(a)} and ${name(b)}` : '';
  const sentences = [
    'First build Huffman’s code, with no limit. Each symbol starts as a tree of its own, and the trees stand in order of weight.',
    ...merges.map(({ lighter, heavier, weight }) => {
      const sum = addition([weights[lighter] ?? 0, weights[heavier] ?? 0], weight);
      return `Join the two lightest trees${pair(lighter, heavier)}: ${sum}.`;
    }),
  ];
  const steps = sentences.map((sentence, done) => ({
    sentence,
    sketch: forestAfter(merges, done, leaves),
  }));
  const measured = leaves.map(
    (leaf, i): ForestNode => ({ ...leaf, word: count(lengths[i] ?? 0, 'bit'), tone: 'lit' }),
  );
  steps.push({
    sentence: `Each symbol’s depth in Huffman’s tree is the length of its codeword. The total cost is the sum of weight × length: ${costSum(lengths, leaves, unlimitedCost)}. No code costs less.`,
    sketch: forestAfter(merges, merges.length, measured),
  });
  return steps.map((step) => ({ ...step, chapter: 'Huffman’s merges' }));
}

function describeNeed(depth: number, nodes: number, splits: number): string {
  return splits === nodes
    ? `No symbol has length ${depth}, so ${splits === 2 ? 'both' : `all ${splits}`} nodes on level ${depth} must split.`
    : `Level ${depth} has ${nodes} nodes and ${count(nodes - splits, 'symbol')} of length ${depth}, so ${count(splits, 'node')} must split.`;
}

function placing({ story, leaves, rules }: Context): PrefixStep[] {
  const nodes = story.lengthsFit ? story.tree : story.attempt;
  const levels = levelsOf(nodes);
  const outcome = (level: StoryNode[], depth: number): string => {
    if (story.lengthsFit) {
      return `All of Huffman’s lengths fit. The code has Huffman’s total cost, ${costSum(story.lengths, leaves, story.cost)}, so it is optimal.`;
    }
    const verdict = story.conclusive
      ? 'So no code within the limit has Huffman’s lengths.'
      : 'So the lengths do not fit when they are placed this way.';
    return `${describeNeed(depth, level.length, story.wanted)} But ${whyBarred(level, rules)}. ${verdict}`;
  };
  const describe = (level: StoryNode[], depth: number): string => {
    if (depth === 0) {
      return `Any tree with Huffman’s lengths has the same cost. Try to build one ${describeLimits(rules)}. On each level, every node becomes a leaf or splits in two.`;
    }
    if (depth === levels.length - 1) return outcome(level, depth);
    const ending = leavesAmong(level);
    const need = describeNeed(depth, level.length, level.length - ending.length);
    if (ending.length === 0 || !leavesHaveMostOnes(rules)) return need;
    return `${need} We give the ${ending[1] ? 'nodes' : 'node'} with the most ones to ${named(ending, leaves)}, so that the deeper codewords have few ones.`;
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

/** Says how the total of a choice comes about, for a picture of that choice's tree. */
export function describeChoice(
  { depth, splits, total, tree }: Choice,
  leaves: ForestNode[],
): string {
  return `If we split ${count(splits, 'node')} on level ${depth}, the best way to finish is the tree shown. Its sum of weight × length is ${costSum(lengthsIn(tree), leaves, total)}.`;
}

/** The first step of the search. It works out a choice that the later steps reject, if any. */
function searchIdea({ story, leaves }: Context): Omit<PrefixStep, 'chapter'> {
  const rule =
    'So we search. On each level we choose how many nodes split. The other nodes become leaves for the heaviest remaining symbols.';
  const example = story.choices.find(({ extra }) => extra > 0 && extra < Infinity);
  if (!example) return { sentence: rule, sketch: grownTo(story.tree, 0, leaves) };
  return {
    sentence: `${rule} To judge a choice, we compare all the ways to finish the tree after it.`,
    sketch: grownTo(example.tree, Infinity, leaves),
    example,
  };
}

/** Says why a number of splits is taken, against the other choices on its level. */
function whyTaken(splits: number, choices: Choice[]): string {
  const others = choices.filter((choice) => choice.splits !== splits);
  const margin = Math.min(...others.map(({ extra }) => extra));
  const split = `We split ${count(splits, 'node')}`;
  if (others.length === 0) return `${split}, which is the only choice.`;
  if (margin === Infinity)
    return `${split}, because fewer would leave no room for all the symbols.`;
  if (margin === 0) return `${split}, although another choice is just as good.`;
  return `${split}, because the ${others[1] ? 'next best' : 'other'} choice costs ${amount(margin)} more.`;
}

function describeLevel(level: StoryNode[], choices: Choice[], { leaves, rules }: Context): string {
  const ending = leavesAmong(level);
  const barred = whyBarred(level, rules);
  const start = `Level ${level[0]?.word.length} has ${level.length} nodes${barred && `, but ${barred}`}. ${whyTaken(level.length - ending.length, choices)}`;
  if (ending.length === 0) return start;
  const rest = ending[1]
    ? `The other nodes become leaves for the ${ending.length} heaviest remaining symbols`
    : `The other node becomes a leaf for the heaviest remaining symbol, ${named(ending, leaves)}`;
  return `${start} ${rest}.`;
}

function describeEnd(level: StoryNode[], { story, leaves }: Context): string {
  const verdict =
    story.extra === 0
      ? 'That equals Huffman’s cost, so the code is optimal.'
      : `That is ${amount(story.extra)} more than Huffman’s cost, and no code within the limit does better.`;
  return `The last ${level.length} symbols fill level ${level[0]?.word.length}. The total cost is ${costSum(lengthsIn(story.tree), leaves, story.cost)}. ${verdict}`;
}

function searching(context: Context): PrefixStep[] {
  const { story, leaves } = context;
  const steps = levelsOf(story.tree).map((level, depth): Omit<PrefixStep, 'chapter'> => {
    if (depth === 0) return searchIdea(context);
    const choices = story.choices.filter((choice) => choice.depth === depth);
    const sketch = grownTo(story.tree, depth, leaves);
    if (choices.length === 0) return { sentence: describeEnd(level, context), sketch };
    const taken = level.length - leavesAmong(level).length;
    return { sentence: describeLevel(level, choices, context), sketch, choices, taken };
  });
  return steps.map((step) => ({ ...step, chapter: 'The search' }));
}

export function prefixScript(story: PrefixStory, leaves: ForestNode[], rules: Rules): PrefixStep[] {
  const context = { story, leaves, rules };
  const search = story.lengthsFit ? [] : searching(context);
  return [...merging(context), ...placing(context), ...search];
}
