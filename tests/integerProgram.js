// The prefix problem as an integer program, for HiGHS. It shares nothing with our solver.

import loadHighs from 'highs';

const highs = await loadHighs();

/** The distinct weights, each with the number of symbols that have it. */
function groupsOf(weights) {
  const counts = new Map();
  for (const weight of weights) counts.set(weight, (counts.get(weight) ?? 0) + 1);
  return [...counts];
}

const minus = (names, factor = '') => names.map((name) => ` - ${factor} ${name}`).join('');

function solveModel(cost, rows, integers, options) {
  const model = ['Minimize', cost, 'Subject To', ...rows, 'General', ...integers, 'End'].join('\n');
  const start = performance.now();
  const { Status, ObjectiveValue } = highs.solve(model, { mip_rel_gap: 0, ...options });
  const ms = performance.now() - start;
  return { proven: Status === 'Optimal', cost: Math.round(ObjectiveValue), ms };
}

/**
 * The least cost of a code with at most `maxOnes` ones and `levels` bits in a codeword.
 * s(l, k) nodes with k ones split on level l, and x(g, l) symbols of the gth weight end there.
 */
export function integerOptimum(weights, maxOnes, levels, options = {}) {
  const groups = groupsOf(weights);
  const depths = Array.from({ length: levels }, (_, l) => l + 1);
  const classes = (l) => Array.from({ length: Math.min(l + 1, maxOnes) }, (_, k) => k);
  const splits = (l) => (l < levels ? classes(l).map((k) => `s${l}_${k}`) : []);

  const rows = ['s0_0 = 1'];
  groups.forEach(([, count], g) => {
    rows.push(`${depths.map((l) => `x${g}_${l}`).join(' + ')} = ${count}`);
  });
  for (const l of depths) {
    const taken = [...groups.map((_, g) => `x${g}_${l}`), ...splits(l)];
    rows.push(`${taken.join(' + ')}${minus(splits(l - 1), 2)} <= 0`);
    splits(l).forEach((name, k) => {
      rows.push(`${name}${minus(splits(l - 1).slice(Math.max(0, k - 1), k + 1))} <= 0`);
    });
  }
  const cost = groups.flatMap(([weight], g) => depths.map((l) => `${weight * l} x${g}_${l}`));
  return solveModel(cost.join('\n + '), rows, depths.flatMap(splits), options);
}

/** Every pair (length, ones) below the root that the limits allow, with the splits around it. */
function nodesWithin({ maxOnes = Infinity, maxLength = Infinity, outcomeCosts = {} }, levels) {
  const { zero = 0, one = 0, budget = Infinity } = outcomeCosts;
  const allows = (length, ones) =>
    ones >= 0 &&
    ones <= Math.min(length, maxOnes) &&
    length <= Math.min(levels, maxLength) &&
    zero * (length - ones) + one * ones <= budget;
  const split = (length, ones) =>
    ones <= length && allows(length + 1, ones) && allows(length + 1, ones + 1)
      ? [`s${length}_${ones}`]
      : [];
  const nodes = [];
  for (let length = 1; length <= levels; length++) {
    for (let ones = 0; ones <= length; ones++) {
      const parents = [...split(length - 1, ones), ...split(length - 1, ones - 1)];
      if (parents.length > 0) nodes.push({ length, ones, parents, own: split(length, ones) });
    }
  }
  return nodes;
}

/**
 * Minimizes Σ weight × worthOf(node). x(g, p) symbols of the gth weight end in the pth place, which
 * holds all the nodes that are alike to the objective. `mostCost` limits Σ weight × length.
 */
function leastTotal(weights, nodes, worthOf, options, mostCost) {
  const groups = groupsOf(weights);
  const byKey = new Map();
  for (const node of nodes) {
    const key = mostCost === undefined ? worthOf(node) : `${node.length} ${node.ones}`;
    byKey.set(key, [...(byKey.get(key) ?? []), node]);
  }
  const places = [...byKey.values()];
  const total = (of) =>
    groups
      .flatMap(([weight], g) => places.map(([node], p) => `${weight * of(node)} x${g}_${p}`))
      .join('\n + ');

  const rows = ['s0_0 = 1'];
  groups.forEach(([, count], g) => {
    rows.push(`${places.map((_, p) => `x${g}_${p}`).join(' + ')} = ${count}`);
  });
  places.forEach((place, p) => {
    const factors = new Map();
    const add = (name, factor) => factors.set(name, (factors.get(name) ?? 0) + factor);
    for (const { parents, own } of place) {
      for (const name of parents) add(name, -1);
      for (const name of own) add(name, 1);
    }
    const splits = [...factors].map(([name, f]) => ` ${f < 0 ? '-' : '+'} ${Math.abs(f)} ${name}`);
    rows.push(`${groups.map((_, g) => `x${g}_${p}`).join(' + ')}${splits.join('')} <= 0`);
    for (const { parents, own } of place) {
      if (place.length > 1 && own.length > 0) rows.push(`${own[0]}${minus(parents)} <= 0`);
    }
  });
  if (mostCost !== undefined) rows.push(`${total((node) => node.length)} <= ${mostCost}`);
  const integers = nodes.flatMap((node) => node.own);
  return solveModel(total(worthOf), rows, integers, options);
}

/**
 * Solves a request for `buildCode`, with any limits and any objective, among the codes of up to
 * `levels` bits. `cost` is the value of the objective. "Length, then ones" takes two programs, and
 * its result also has `ones`.
 */
export function integerMinimum(request, levels, options = {}) {
  const { weights, minimize, outcomeCosts } = request;
  const nodes = nodesWithin(request, levels);
  const { zero, one } = minimize === 'outcome-cost' ? outcomeCosts : { zero: 1, one: 1 };
  const worthOf = ({ length, ones }) => zero * (length - ones) + one * ones;
  const first = leastTotal(weights, nodes, worthOf, options);
  if (minimize !== 'length-then-ones' || !first.proven) return first;
  const second = leastTotal(weights, nodes, (node) => node.ones, options, first.cost);
  return { proven: second.proven, cost: first.cost, ones: second.cost, ms: first.ms + second.ms };
}
