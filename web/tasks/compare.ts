// Other codes for the same table, to set beside the one in use.

import type { ShortcutLoss } from '../../wasm/details.js';
import type { Engine } from '../../wasm/engine.js';
import { InputError } from '../../wasm/error.js';
import type { PackedCode, PackedWords } from '../../wasm/packed.js';
import type { CodeRequest } from '../../wasm/types.js';

export interface Comparison {
  other: PackedCode;
  /** The symbols that lose by the paper's shortcut, or else those that break a limit in `other`. */
  marked: Int32Array;
  /** Present if `other` comes from the paper's shortcut, and costs more than our own code. */
  loss?: ShortcutLoss;
}

/** Builds the paper's shortcut if the request asks for it, or else the best code with no limits. */
export function compare(core: Engine, request: CodeRequest, own: PackedWords): Comparison {
  if (request.method === 'paper') {
    const other = core.buildCode(request);
    const loss = other.optimal ? null : core.shortcutLoss(request, own, other.codewords);
    return loss ? { other, marked: loss.losers, loss } : { other, marked: new Int32Array() };
  }
  const { maxOnes, maxLength, outcomeCosts, ...unlimited } = request;
  const other = core.buildCode(unlimited);
  return { other, marked: core.overLimits(request, other.codewords) };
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
