import type { Review, WordFault } from '../../wasm/byHand.js';
import type { Engine } from '../../wasm/engine.js';
import { type Packed, pack, unpack } from '../../wasm/packed.js';
import type { CodeRequest } from '../../wasm/types.js';
import { failureOf } from '../model/failure.js';
import { describeMove } from '../model/suggestions.js';
import { visibleName } from '../model/visibleName.js';
import { readOwnCode, splitList } from './typedLists.js';

/** Larger codes are only typed. They have no tree editor, and so get no suggested move. */
export const BUILT_BY_HAND_UP_TO = 64;
/** This is far more than a page can mark. */
const MOST_FAULTS = 2000;

export interface OwnFault extends WordFault {
  /** The codewords of the symbol and of the other. */
  words: [string, string];
}

export interface OwnCode {
  faults: OwnFault[];
  /** What is still to do before there is a codeword for each symbol. */
  unfinished?: string;
  review?: Review;
  /** A move that helps the first faulty codeword, or else lowers the total cost. */
  suggestion?: { sentence: string; codewords: string[] } | undefined;
}

function suggestionFor(
  core: Engine,
  request: CodeRequest,
  symbols: Packed,
  words: Packed,
): OwnCode['suggestion'] {
  const move = request.weights.length <= BUILT_BY_HAND_UP_TO && core.suggest(request, words);
  if (!move) return undefined;
  const names = unpack(symbols).map((symbol) => visibleName(symbol).text);
  return { sentence: describeMove(move, names, unpack(words)), codewords: move.codewords };
}

/** `trees` has a list of codewords for each tree that is being built, with gaps for the others. */
export function reviewOwnCode(
  core: Engine,
  request: CodeRequest,
  symbols: Packed,
  trees: string[],
): OwnCode {
  const faultsIn = (tree: string): OwnFault[] => {
    const typed = splitList(tree).map((word) => (/[^01]/.test(word) ? '' : word));
    const words = Array.from(symbols.starts.subarray(1), (_, i) => typed[i] ?? '');
    return core
      .faults(request, pack(words))
      .slice(0, MOST_FAULTS)
      .map((fault) => ({ ...fault, words: [words[fault.symbol] ?? '', words[fault.other] ?? ''] }));
  };
  const faults = trees.flatMap(faultsIn);
  if (trees.length > 1) return { faults, unfinished: 'Join the trees into one.' };
  let words: Packed;
  try {
    words = readOwnCode(trees[0] ?? '', symbols);
  } catch (error) {
    return { faults, unfinished: failureOf(error).message };
  }
  const review = core.review(request, words);
  const canImprove = faults.length > 0 || review.gap.extra > 0;
  return {
    faults,
    review,
    suggestion: canImprove ? suggestionFor(core, request, symbols, words) : undefined,
  };
}
