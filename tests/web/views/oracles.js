// Slow answers that share no code with the solvers, to test the page's sentences against.

export const onesIn = (word) => word.replaceAll('0', '').length;
export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const numberIn = (text) => Number(text.replaceAll(',', ''));
export const costOf = (words, weights) => sum(words.map((word, i) => word.length * weights[i]));

export function allows({ maxOnes = Infinity, maxLength = Infinity, outcomeCosts }, word) {
  const { zero = 0, one = 0, budget = 0 } = outcomeCosts ?? {};
  const ones = onesIn(word);
  return (
    ones <= maxOnes &&
    word.length <= maxLength &&
    zero * (word.length - ones) + one * ones <= budget
  );
}

export const canSplit = (limits, word) => allows(limits, `${word}0`) && allows(limits, `${word}1`);

/**
 * Tries every way to finish a tree from the open nodes of a level, for `weights` in descending
 * order. Returns the least cost for each number of these nodes that split.
 */
export function finishes(level, weights, limits, known = new Map()) {
  const key = `${level.map((word) => [...word].sort().join('')).sort()} ${weights.length}`;
  if (known.has(key)) return known.get(key);
  const best = new Map();
  for (let subset = 0; subset < 2 ** level.length; subset++) {
    const split = level.filter((_, at) => (subset >> at) & 1);
    const ending = level.length - split.length;
    const rest = weights.slice(ending);
    if (2 * split.length > rest.length || (split.length === 0 && rest.length > 0)) continue;
    if (!split.every((word) => canSplit(limits, word))) continue;
    const below = split.flatMap((word) => [`${word}0`, `${word}1`]);
    const deeper = rest.length > 0 ? Math.min(...finishes(below, rest, limits, known).values()) : 0;
    const cost = sum(weights.slice(0, ending)) * level[0].length + deeper;
    best.set(split.length, Math.min(cost, best.get(split.length) ?? Infinity));
  }
  known.set(key, best);
  return best;
}

export const descending = (weights) => weights.toSorted((a, b) => b - a);

export function leastPrefixCost(weights, limits) {
  return Math.min(...finishes([''], descending(weights), limits).values());
}

/** The least cost of a tree under `word` that keeps the order, for each size of its left part. */
export function splitCosts(weights, limits, word = '') {
  const least = (part, bit) =>
    allows(limits, word + bit) ? leastAlphabeticCost(part, limits, word + bit) : Infinity;
  return weights.slice(1).map((_, at) => {
    const left = least(weights.slice(0, at + 1), '0');
    return left === Infinity ? left : sum(weights) + left + least(weights.slice(at + 1), '1');
  });
}

export function leastAlphabeticCost(weights, limits, word = '') {
  return weights.length === 1 ? 0 : Math.min(...splitCosts(weights, limits, word));
}

/** Every word of a length, from left to right. */
export const wordsOfLength = (length) =>
  Array.from({ length: 2 ** length }, (_, i) => i.toString(2).padStart(length, '0'));

/** Whether some prefix code has these lengths, by trying every node for every codeword. */
export function hasCode(lengths, limits, taken = []) {
  if (taken.length === lengths.length) return true;
  const length = lengths.toSorted((a, b) => a - b)[taken.length];
  return wordsOfLength(length).some(
    (word) =>
      !(taken.at(-1)?.length === length && word < taken.at(-1)) &&
      allows(limits, word) &&
      !taken.some((other) => word.startsWith(other)) &&
      hasCode(lengths, limits, [...taken, word]),
  );
}

/** Each leaf of a drawn tree, with its path. */
export function tipsOf(node, path = '') {
  if (node.symbol) return [{ ...node, path }];
  return [...tipsOf(node.zero, `${path}0`), ...tipsOf(node.one, `${path}1`)];
}

/**
 * Makes a function that splits a text into sentences and gives each to the check whose pattern it
 * matches. A sentence that matches no pattern is an error, so no claim goes untested. `unused`
 * lists the patterns that no sentence has matched.
 */
export function claimChecker(claims) {
  const unused = new Set(claims.map(([pattern]) => pattern));
  const check = (text, context) => {
    for (const sentence of text.replaceAll('\u00a0', ' ').split(/(?<=\.) (?=[A-Z“])/)) {
      const [pattern, verify] = claims.find(([each]) => each.test(sentence)) ?? [];
      if (!pattern) throw new Error(`No check covers “${sentence}”`);
      unused.delete(pattern);
      try {
        verify?.(context, ...pattern.exec(sentence).slice(1));
      } catch (cause) {
        throw new Error(`“${sentence}” is false for ${context.name}: ${cause.message}`, { cause });
      }
    }
  };
  return { check, unused };
}
