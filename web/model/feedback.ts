// Puts the core's findings into words for a student.

import type { Assessment, EggsFinding } from '../../wasm/practice/findings.js';
import type { Mark } from '../../wasm/types.js';
import { cellName } from './exercises.js';
import { count, formatNumber } from './format.js';
import { describeMove } from './suggestions.js';

type Of<Kind extends Assessment['of']> = Extract<Assessment, { of: Kind }>;

function onCode({ finding, exercise: { type, symbols }, codewords }: Of<'code'>): string {
  const wordOf = (symbol: number): string => `${codewords[symbol]} for “${symbols[symbol]}”`;
  switch (finding.is) {
    case 'best-code': {
      const [cost, huffmanCost] = [finding.cost, finding.huffmanCost].map(formatNumber);
      const rivals = type === 'huffman' ? 'no code' : 'no code that is allowed here';
      const huffman =
        finding.huffmanCostsLess && huffmanCost !== cost
          ? ` Huffman’s code costs ${huffmanCost}, but it breaks the rules of this task.`
          : '';
      return `Your code costs ${cost}, and ${rivals} costs less.${huffman}`;
    }
    case 'lengths-met':
      return 'Your codewords have the lengths, and they form a prefix code within the limit.';
    case 'shortfall-found':
      return `The codewords of length ${finding.length} or less cannot all be placed, and that is the smallest such length.`;
    case 'clash': {
      const { symbol, other } = finding;
      const relation = codewords[symbol] === codewords[other] ? 'the same as' : 'the start of';
      return `The codeword ${wordOf(symbol)} is ${relation} ${wordOf(other)}, so this is not a prefix code.`;
    }
    case 'disorder':
      return `In the tree, ${wordOf(finding.symbol)} comes after ${wordOf(finding.symbol + 1)}, but the symbols must keep their order.`;
    case 'too-many-ones':
      return `The codeword ${wordOf(finding.symbol)} has ${count(finding.ones, 'one')}, and the limit is ${finding.limit}.`;
    case 'costs-more':
      return `Your code is allowed, but it costs ${formatNumber(finding.cost)}, which is ${formatNumber(finding.extraCost)} more than the best.`;
    case 'wrong-length':
      return `The codeword ${wordOf(finding.symbol)} has ${count(codewords[finding.symbol]?.length ?? 0, 'bit')}, and should have ${finding.wanted}.`;
    case 'still-fits':
      return `The codewords of length ${finding.length} or less can all be placed. Start with the shortest, and give each one the allowed free node with the most ones.`;
    case 'ends-sooner':
      return `It is true that the codewords of length ${finding.length} or less cannot all be placed, but that is not the smallest such length.`;
  }
}

function onTable({ finding, exercise: { symbols, blanks } }: Of<'table'>): string {
  if (finding.is === 'cells-right') return 'Each of your values is the least possible cost.';
  const blank = blanks[finding.blank] ?? { i: 0, j: 0, w: 0 };
  const cell = cellName(blank);
  switch (finding.is) {
    case 'cell-too-low':
      return `Your value for ${cell} is too low: no code for these symbols costs so little.`;
    case 'cell-too-high':
      return `Your value for ${cell} is too high: some code for these symbols costs less.`;
    case 'weight-missing':
      return `Your value for ${cell} lacks the weight of its symbols. The split adds one bit to each of their codewords.`;
    case 'one-too-many':
      return `Your value for ${cell} is too low. The right part of a split lies below a 1, so take its cost from w = ${blank.w - 1}.`;
    case 'worse-split':
      return `Your value for ${cell} is the cost of splitting before “${symbols[finding.symbol]}”. Another split costs less.`;
  }
}

function onMessage({ finding, exercise: { symbols, codewords }, message }: Of<'decode'>): string {
  if (finding.is === 'message-right') {
    return 'No codeword is the start of another, so this is the only way to read the bits.';
  }
  const { rightSymbols } = finding;
  const start =
    rightSymbols === 1
      ? 'The first symbol is right'
      : `The first ${rightSymbols} symbols are right`;
  switch (finding.is) {
    case 'misread': {
      const read = message[rightSymbols] ?? 0;
      return `${rightSymbols > 0 ? `${start}. ` : ''}The codeword of “${symbols[read]}” is ${codewords[read]}, which does not fit from bit ${finding.bit + 1} on. Follow those bits from the root to a leaf.`;
    }
    case 'message-too-short':
      return `${start}, but you still have ${count(finding.bitsLeft, 'bit')} to read.`;
    case 'message-too-long':
      return `${start}, but the bits end there, and your message goes on.`;
  }
}

function onDrops(finding: EggsFinding): string {
  switch (finding.is) {
    case 'floor-found':
      return `You needed ${count(finding.drops, 'drop')}, and no plan is sure to need fewer.`;
    case 'unfinished':
      return `The game is not over, with ${count(finding.floorsInDoubt, 'floor')} still unknown.`;
    case 'out-of-reach': {
      const { drop, floor, broke, floorsInDoubt, dropsNeeded, dropsLeft } = finding;
      const which = `Drop ${drop + 1}, from floor ${formatNumber(floor)},`;
      const unknown = `${count(floorsInDoubt, 'floor')} unknown`;
      if (dropsNeeded === null) {
        return `${which} broke your last egg and left ${unknown}. Always drop the last egg from the lowest unknown floor.`;
      }
      return `${which} was too ${broke ? 'high' : 'low'}. The egg ${broke ? 'broke' : 'survived'} and left ${unknown}. You may now need ${count(dropsNeeded, 'more drop')}, but the best plan needs only ${dropsLeft} more.`;
    }
  }
}

/** What is right or wrong with an answer, without the verdict and without any suggested move. */
export function describeFinding(assessment: Assessment): string {
  switch (assessment.of) {
    case 'code':
      return onCode(assessment);
    case 'table':
      return onTable(assessment);
    case 'decode':
      return onMessage(assessment);
    case 'eggs':
      return onDrops(assessment.finding);
  }
}

export function markOf(assessment: Assessment): Mark {
  const { right } = assessment;
  const feedback = `${right ? 'Right. ' : ''}${describeFinding(assessment)}`;
  if (assessment.of !== 'code' || !assessment.suggestion) return { right, feedback };
  const { suggestion, exercise, codewords } = assessment;
  return {
    right,
    feedback: `${feedback} ${describeMove(suggestion, exercise.symbols, codewords)}`,
    suggestion: { codewords: suggestion.codewords },
  };
}
