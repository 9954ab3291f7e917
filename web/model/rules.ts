import type { Kind, Limits } from '../../wasm/types.js';

export interface Rules extends Limits {
  kind: Kind;
}
