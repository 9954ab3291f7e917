export { type ErrorCode, InputError } from '../../wasm/error.js';
export type * from '../../wasm/types.js';
export * from '../exports/index.js';
export { countSymbols } from '../input/countSymbols.js';
export { readWeights } from '../input/readWeights.js';
export { AmbiguousError } from '../model/failure.js';
export type { Reading, ReadOptions, ReadTable, Table, Unit } from '../model/table.js';
export { load } from './load.js';
