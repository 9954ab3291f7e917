import type { Engine } from '../../wasm/engine.js';
import { unpack } from '../../wasm/packed.js';
import type { CodeRequest } from '../../wasm/types.js';
import { toPython } from '../exports/python.js';
import type { PackedTable } from '../model/table.js';

export interface ProofRequest {
  table: PackedTable;
  /** As the core codes the list for a game of comparisons. */
  backwards: boolean;
}

export function proof(
  core: Engine,
  request: CodeRequest,
  { table, backwards }: ProofRequest,
): Blob {
  const symbols = unpack(table.symbols);
  const weights = backwards ? table.weights.toReversed() : table.weights;
  if (backwards) symbols.reverse();
  const script = toPython({ ...core.certify({ ...request, weights }), symbols });
  return new Blob([script], { type: 'text/x-python' });
}
