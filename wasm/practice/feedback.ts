// Puts the core's marks into a student's words.

import { unpack } from '../packed.js';
import type { FlatAnswer, FlatMark } from './flat.js';
import type { Exercise } from './types.js';

/** A mark with what it speaks of. */
export interface Marked extends FlatMark {
  exercise: Exercise;
  symbols: string[];
  answer: FlatAnswer;
}

const MAX_LISTED = 4;

const figure = (value: number): string => String(Number(value.toPrecision(12)));
const some = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function suggestion({ move, first, second, saving, symbols, answer }: Marked): string {
  const words = unpack(answer.words);
  const node = (path: string): string => {
    const below = symbols.filter((_, i) => words[i]?.startsWith(path));
    if (path === '') return 'the root';
    if (words.includes(path)) return `“${below[0]}”`;
    const more = below.length > MAX_LISTED ? ', …' : '';
    return `the node at ${path} (${below.slice(0, MAX_LISTED).join(', ')}${more})`;
  };
  const saves = `saves ${figure(saving)}`;
  // In the order of the core's `MoveKind`.
  const sentences = [
    '',
    `Swapping the children of ${node(first)} saves a one there, at no cost.`,
    `Only one child hangs from ${node(first)}: moving it up ${saves}.`,
    `Here ${node(first)} is heavier than ${node(second)}, but lies deeper: exchanging them ${saves}.`,
    `Joining ${node(first)} to its other neighbour, ${node(second)}, ${saves}.`,
  ];
  return sentences[move] ?? '';
}

function praise({ exercise, facts: [cost = 0, unlimited = 0], answer }: Marked): string {
  const { type } = exercise;
  if (type === 'table') return 'Each cell is the cheapest split, plus the weight of its symbols.';
  if (type === 'decode') return 'No codeword starts another, so the bits have just one reading.';
  if (type === 'eggs') {
    return `Found in ${some(answer.numbers.length, 'drop')}, and no plan is sure to need fewer.`;
  }
  if (type === 'lengths') {
    return answer.length > 0
      ? `The nodes run out at length ${answer.length}.`
      : 'These codewords have the lengths, and keep to the limit.';
  }
  const price =
    cost > unlimited ? ` Huffman’s, free of these rules, costs ${figure(unlimited)}.` : '';
  return `Your code costs ${figure(cost)}, and no code ${type === 'huffman' ? '' : 'that is allowed '}costs less.${price}`;
}

function lostGame({
  facts: [drop = 0, broke, floors = 0, needed = 0, left = 0],
  answer,
}: Marked): string {
  const which = `Drop ${drop + 1}, from floor ${answer.numbers[drop]},`;
  const doubt = `${some(floors, 'floor')} in doubt`;
  if (needed === Infinity) {
    return `${which} broke your last egg with ${doubt}. The last egg must climb one floor at a time.`;
  }
  return `${which} was too ${broke ? 'high' : 'low'}, and put the best out of reach. The egg ${broke ? 'broke' : 'survived'} and left ${doubt}: that takes ${some(needed, 'drop')}, and you had ${left}.`;
}

export function feedbackOn(marked: Marked): string {
  const { exercise, symbols, answer, finding } = marked;
  const [a = 0, b = 0] = marked.facts;
  const words = unpack(answer.words);
  const wordOf = (symbol: number): string => `${words[symbol]} for “${symbols[symbol]}”`;
  const { i, j, w = 0 } = exercise.blanks?.[a] ?? {};
  const cell = `C(${i},${j},${w})`;
  const read = answer.numbers[a] ?? 0;
  const goodStart = a === 1 ? 'The first symbol is right' : `The first ${a} symbols are right`;
  // In the order of the core's `Finding`.
  const sentences = [
    () => `Right. ${praise(marked)}`,
    () =>
      `${wordOf(a)} ${words[a] === words[b] ? 'is the same as' : 'is the start of'} ${wordOf(b)}, so a reader could not tell them apart.`,
    () => `${wordOf(a)} comes after ${wordOf(a + 1)}, but the symbols must keep their order.`,
    () => `${wordOf(a)} has ${some(b, 'one')}, and the limit is ${exercise.maxOnes}.`,
    () =>
      `Your code is valid, but it costs ${figure(a)}, which is ${figure(b)} more than the best.`,
    () =>
      `${wordOf(a)} has ${some(words[a]?.length ?? 0, 'bit')}, and should have ${exercise.lengths?.[a]}.`,
    () =>
      `The lengths up to ${answer.length} do have a code. Place the shortest first, each on the free node with the most ones.`,
    () =>
      `The lengths up to ${answer.length} have no code, but the nodes run out sooner than that.`,
    () => `${cell} is too low: no split reaches ${figure(read)}.`,
    () => `${cell} is too high: some split costs less than ${figure(read)}.`,
    () => `${cell} lacks the weight of its symbols, which each get one bit more.`,
    () => `${cell} is too low. The right part lies behind a 1, so take it from w = ${w - 1}.`,
    () => `Your ${cell} is the cost of splitting before “${symbols[b]}”. Another split is cheaper.`,
    () =>
      `${a > 0 ? `${goodStart}. ` : ''}“${symbols[read]}” is ${exercise.codewords?.[read]}, which does not fit from bit ${b + 1} on. Start there at the root, and stop at a leaf.`,
    () => `${goodStart}, with ${some(b, 'bit')} still to read.`,
    () => `${goodStart}, and there the bits end.`,
    () => lostGame(marked),
    () => `The game is not over, with ${some(a, 'floor')} still in doubt.`,
  ];
  return `${sentences[finding]?.()} ${suggestion(marked)}`.trimEnd();
}
