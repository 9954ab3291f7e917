export const clamp = (value: number, low: number, high: number): number =>
  Math.min(Math.max(value, low), high);

/** 0 for an empty list. */
export const greatest = (values: number[]): number => values.reduce((a, b) => Math.max(a, b), 0);
