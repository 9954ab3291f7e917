// Other codes for the same table, to set beside the one in use.

import type { ShortcutLoss } from '../../wasm/details.js';
import type { Engine } from '../../wasm/engine.js';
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
