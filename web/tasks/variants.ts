import type { Engine } from '../../wasm/engine.js';
import { SEEDS } from '../../wasm/practice/catalog.js';
import type { ExerciseRequest } from '../../wasm/types.js';

/** The smallest family of tasks, `eggs` at level 1, has 13 members, so a new one always remains. */
const REMEMBERED = 10;

export interface VariantRequest {
  /** The present task. Its level is the one that the new variant is to have. */
  request: ExerciseRequest;
  /** The number of the present variant. Each variant adds 1 to the seed. */
  variant: number;
}

/** The number of the next variant whose task is neither the present one nor one just before it. */
export function newVariant(core: Engine, { request, variant }: VariantRequest): number {
  const taskAt = (step: number): string =>
    JSON.stringify(core.exercise({ ...request, seed: (request.seed + step + SEEDS) % SEEDS }));
  const earlier = Math.min(variant + 1, REMEMBERED);
  const seen = new Set(Array.from({ length: earlier }, (_, back) => taskAt(-back)));
  let step = 1;
  while (seen.has(taskAt(step))) step++;
  return variant + step;
}
