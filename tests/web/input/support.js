import { expect } from 'vitest';
import { InputError } from '../../../wasm/error.js';
import { readWeights } from '../../../web/input/readWeights.js';

export const ABC = { symbols: ['a', 'b', 'c'], weights: [45, 13, 12] };

export function utf8(text) {
  return new TextEncoder().encode(text);
}

export function tableOf(input, reading) {
  const { symbols, weights } = readWeights(input, { reading });
  return { symbols, weights };
}

/** The weights under each reading that is offered beside the one taken. */
export function offersOf(input) {
  const { alternatives } = readWeights(input);
  return Object.fromEntries(
    alternatives.map(({ reading }) => [reading, tableOf(input, reading).weights]),
  );
}

/** Every table that one question or one alternative leads to, by its reading. */
export function answersOf(input) {
  let offered;
  try {
    offered = readWeights(input).alternatives;
  } catch (error) {
    offered = error.readings;
  }
  return Object.fromEntries(offered.map(({ reading }) => [reading, tableOf(input, reading)]));
}

export function notesOf(input) {
  return readWeights(input).notes.join(' ');
}

/** The `InputError` that `action` must throw. */
export function failureOf(action) {
  let outcome;
  try {
    outcome = action();
  } catch (error) {
    outcome = error;
  }
  expect(outcome).toBeInstanceOf(InputError);
  return outcome;
}

export function refusalOf(input, reading) {
  return failureOf(() => readWeights(input, { reading }));
}
