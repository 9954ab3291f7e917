// The tables that both the lesson and the examples use.

export interface TeachingTable {
  symbols: string[];
  weights: number[];
}

/** How often the wind comes from each direction, in per cent of a weather station's readings. */
export const WIND: TeachingTable = {
  symbols: ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW'],
  weights: [12, 9, 10, 11, 14, 16, 15, 13],
};

/** With D = 2, the paper's shortcut misses the optimal code for this table. */
export const COUNTEREXAMPLE: TeachingTable = {
  symbols: [...'abcdefghijk'],
  weights: [1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2],
};
