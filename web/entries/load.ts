import { loadEngine } from '../../wasm/engine.js';
import { solverOf } from '../../wasm/solver.js';
import type { Solver } from '../../wasm/types.js';
import { markOf } from '../model/feedback.js';

/** Starts the WebAssembly module. Keep the solver, because each one has its own memory. */
export async function load(): Promise<Solver> {
  const engine = await loadEngine();
  return { ...solverOf(engine), mark: (request) => markOf(engine.assess(request)) };
}
