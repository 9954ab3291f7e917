import type { WordFault } from '../../wasm/byHand.js';
import type { Review } from '../../wasm/details.js';
import type { Engine } from '../../wasm/engine.js';
import { type Packed, pack } from '../../wasm/packed.js';
import type { CodeRequest } from '../../wasm/types.js';
import { failureOf } from '../model/failure.js';
import { readOwnCode, splitList } from './typedLists.js';

/** Far more than a page can mark. */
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
  return { faults, review: core.review(request, words) };
}
