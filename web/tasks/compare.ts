// Other codes for the same table, to set beside the one in use.

import type { Engine } from '../../wasm/engine.js';
import { InputError } from '../../wasm/error.js';
import type { PackedCode, PackedWords } from '../../wasm/packed.js';
import type { CodeRequest } from '../../wasm/types.js';

export interface Comparison {
  other: PackedCode;
  /** The symbols that make the difference: in our code beside the paper's, or else in the other. */
  marked: Int32Array;
}

/** The paper's method if the request asks for it, or else the best code with no limits. */
export function compare(core: Engine, request: CodeRequest, own: PackedWords): Comparison {
  if (request.method === 'paper') {
    return { other: core.buildCode(request), marked: core.contrast(request, own).beforeLonger };
  }
  const { maxOnes, maxLength, outcomeCosts, ...unlimited } = request;
  const other = core.buildCode(unlimited);
  return { other, marked: core.contrast(request, other.codewords).overLimits };
}

/** The average ones of the code for each D from 1, or undefined where it is too large to write. */
export function onesByLimit(
  core: Engine,
  request: CodeRequest,
  upTo: number,
): (number | undefined)[] {
  const deadline = performance.now() + (request.timeLimitMs ?? Infinity);
  return Array.from({ length: upTo }, (_, i) => {
    try {
      return core.buildCode({
        ...request,
        maxOnes: i + 1,
        timeLimitMs: Math.max(0, deadline - performance.now()),
        onProgress: (done) => request.onProgress?.((i + done) / upTo),
      }).averageOnes;
    } catch (error) {
      if (error instanceof InputError && error.code === 'too-large') return undefined;
      throw error;
    }
  });
}
