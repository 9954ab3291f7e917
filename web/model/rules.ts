import type { Kind, Limits, Minimize } from '../../wasm/types.js';

export interface Rules extends Limits {
  kind: Kind;
  /** It is left out for the default objective, which is the length. */
  minimize?: Exclude<Minimize, 'length'> | undefined;
}

/** The same kind of code and the same limits, with the length as the objective. */
export function lengthRules({ minimize, outcomeCosts, ...rules }: Rules): Rules {
  return outcomeCosts?.budget === undefined ? rules : { ...rules, outcomeCosts };
}
