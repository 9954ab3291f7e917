"""Proves that a binary code is optimal within its limits. It exits with 0 only if the proof holds.

The script checks the JSON files that you name. If you name none, it checks CERTIFICATE, which
stands at its end. It trusts nothing in a certificate, and it refuses any field that it does not
know. The proof uses only whole numbers. docs/proofs.md in Few Ones gives the whole argument.

Deleting a bit from a codeword never breaks a limit, so some optimal tree is full: each of its inner
nodes has two children. Both searches below therefore look only at full trees."""

import json
import math
import re
import sys
from array import array
from bisect import bisect_right
from collections.abc import Iterator
from fractions import Fraction
from itertools import accumulate, count
from pathlib import Path
from typing import Any, NamedTuple

UNIT = 2**24  # Prices are whole multiples of 1 / UNIT, so every bound is multiplied by UNIT.


class Limit(NamedTuple):
    """A codeword keeps this limit if zero * (its zeros) + one * (its ones) <= most."""

    zero: int
    one: int
    most: int

    def __str__(self) -> str:
        return f"{self.zero} * zeros + {self.one} * ones <= {self.most}"


Limits = tuple[Limit, ...]


def allowed(limits: Limits, zeros: int, ones: int) -> bool:
    return all(zero * zeros + one * ones <= most for zero, one, most in limits)


def require(holds: object, fault: str) -> None:
    if not holds:
        sys.exit(f"NOT PROVEN: {fault}.")


# Part 1. Prefix codes: grow every tree level by level, and drop those that must cost too much.

# Entry k is the number of nodes on a level that have k ones and that the limits allow to split.
Nodes = tuple[int, ...]


class State(NamedTuple):
    """The top levels of a tree. Trees with the same state can be finished in the same ways."""

    splits_left: int  # A full tree with n leaves has n - 1 splits in all.
    nodes: Nodes  # These are on the first level whose splits are not chosen yet.


class PriceBound(NamedTuple):
    """What one list of prices says about the levels from some level m down."""

    base: int  # G(m) in docs/proofs.md
    per_split: int  # mu(m)
    gains: list[int]  # V(m, k) - mu(m), for a node with k ones that may split


def huffman_merges(ascending: list[int]) -> list[int]:
    """The sums that Huffman's algorithm forms, in the order in which it forms them."""
    roots, sums = ascending, []
    while len(roots) > 1:
        # All roots that are no heavier than the next sum are merged in pairs, in their order.
        pairs = bisect_right(roots, roots[0] + roots[1]) // 2
        sums += [roots[2 * i] + roots[2 * i + 1] for i in range(pairs)]
        roots = sorted(roots[2 * pairs :] + sums[-pairs:])
    return sums


class PrefixSearch:
    """The search through all prefix codes. It requires that no limit makes a 0 cost more than a 1.

    A node with fewer ones can then do all that another node on its level can. So on each level the
    nodes with the fewest ones are the ones to split, and the only choice is how many of them."""

    def __init__(self, weights: list[int], limits: Limits, price_lists: list[list[int]]) -> None:
        self.weights = sorted(weights)
        self.limits = limits
        # If no limit tells a 1 from a 0, ones are not counted, and every node is in entry 0.
        self.one_adds = 1 if any(zero < one for zero, one, _ in limits) else 0
        # lightest[k] is the weight of the k lightest symbols, and merges[k] is the cost of
        # Huffman's first k merges.
        self.lightest = [0, *accumulate(self.weights)]
        self.merges = [0, *accumulate(huffman_merges(self.weights))]
        self.price_bounds: dict[int, list[PriceBound]] = {}  # by level
        for prices in price_lists:
            self.add_price_bounds(prices)

    def width(self, level: int) -> int:
        """A node on this level may split if it has fewer ones than the result."""
        most_ones = level * self.one_adds
        # The child that ends in 1 is the one that can break a limit first.
        return next(
            k for k in count() if k > most_ones or not allowed(self.limits, level - k, k + 1)
        )

    def add_price_bounds(self, prices: list[int]) -> None:
        """Works out G, mu and V from the deepest priced level up. Any prices give a true bound."""
        base, per_split, gains = 0, 0, [0]
        for level, price in reversed(list(enumerate(prices))):
            width = self.width(level)
            below = gains + [0] * (width + 1)  # A node that cannot split gains nothing.
            gains = [
                max(0, per_split - price + below[k] + below[k + self.one_adds])
                for k in range(width)
            ]
            if width > 0:  # Otherwise no symbol lies below this level.
                cheap = bisect_right(self.weights, price // UNIT)  # These weigh at most the price.
                base += self.lightest[cheap] * UNIT - cheap * price
            per_split += price
            self.price_bounds.setdefault(level, []).append(PriceBound(base, per_split, gains))

    def after(self, state: State, level: int, splits: int) -> State:
        """The state on the next level, after the nodes with the fewest ones have split."""
        children = [0] * (len(state.nodes) + self.one_adds)
        to_do = splits
        for ones, number in enumerate(state.nodes):
            split = min(number, to_do)
            children[ones] += split
            children[ones + self.one_adds] += split
            to_do -= split
        return State(state.splits_left - splits, tuple(children[: self.width(level + 1)]))

    def level_cost(self, state: State, splits: int) -> int:
        """Each symbol below a level pays for one bit there, and at best they are the lightest.

        The nodes that split now carry splits_left splits, so they have splits_left + splits leaves.
        """
        return self.lightest[state.splits_left + splits]

    def rest_bound(self, state: State, level: int) -> int:
        """UNIT times a lower bound on the cost of this level and of all the levels below it."""
        by_prices = (
            base + state.splits_left * per_split - sum(g * n for g, n in zip(gains, state.nodes))
            for base, per_split, gains in self.price_bounds.get(level, [])
        )
        return max([self.merges[state.splits_left] * UNIT, *by_prices])

    def choices(self, state: State, level: int, budget: int) -> Iterator[int]:
        """Yields each number of splits whose bound on the remaining cost is within the budget."""

        def bound(splits: int) -> int:
            rest = self.rest_bound(self.after(state, level, splits), level + 1)
            return self.level_cost(state, splits) * UNIT + rest

        # The bound is convex in the number of splits, so a bisection finds its lowest point...
        most = min(state.splits_left, sum(state.nodes))
        lowest, high = 1, most
        while lowest < high:
            middle = (lowest + high) // 2
            if bound(middle + 1) < bound(middle):
                lowest = middle + 1
            else:
                high = middle
        # ...and it only rises on the way from there to either side.
        for side in range(lowest, most + 1), range(lowest - 1, 0, -1):
            for splits in side:
                if bound(splits) > budget * UNIT:
                    break
                yield splits

    def has_code_within(self, target: int) -> bool:
        """Whether some tree costs `target` or less."""
        root = State(len(self.weights) - 1, (1,) if self.width(0) > 0 else ())
        states = {root: 0}  # Each state has the least cost of the levels above it.
        level = 0
        while states:
            following: dict[State, int] = {}
            for state, paid in states.items():
                for splits in self.choices(state, level, target - paid):
                    if splits == state.splits_left:
                        return True  # The tree is finished, and it is within the target.
                    next_state = self.after(state, level, splits)
                    cost = paid + self.level_cost(state, splits)
                    following[next_state] = min(cost, following.get(next_state, cost))
            states, level = following, level + 1
        return False


def prefix_within(target: int, weights: list[int], limits: Limits, prices: list[list[int]]) -> bool:
    """Whether some prefix code within the limits costs `target` or less."""
    if any(zero > one for zero, one, _ in limits):
        # Exchanging 0 and 1 in every codeword changes no length.
        limits = tuple(Limit(one, zero, most) for zero, one, most in limits)
    require(all(zero <= one for zero, one, _ in limits), "the limits favour different letters")
    return PrefixSearch(weights, limits, prices).has_code_within(target)


# Part 2. Alphabetic codes: the recurrence and the speed-up of arXiv 2501.11129.

# A layer is what is left of the limits at a node. Its table holds, at [i][j], the least cost of a
# subtree for the symbols i to j at such a node.
Table = list["array[int]"]


def child_layers(layer: Limits) -> list[Limits]:
    """The layers of a node's 0 child and 1 child, or nothing if the node may not split."""
    after_zero = tuple(Limit(zero, one, most - zero) for zero, one, most in layer)
    after_one = tuple(Limit(zero, one, most - one) for zero, one, most in layer)
    return [after_zero, after_one] if allowed(after_zero + after_one, 0, 0) else []


def fill_table(table: Table, left: Table, right: Table, sums: list[int], too_much: int) -> None:
    """Fills a table from those of the two children, either of which may be the table itself."""
    n = len(table)
    last_best = list(range(n))  # For each j, this is the last best split of the row below.
    for i in reversed(range(n)):
        row, left_row, best = table[i], left[i], i + 1
        for j in range(i + 1, n):
            # The last best split of i..j lies between those of i..j-1 and of i+1..j.
            least = too_much
            for k in range(best, last_best[j] + 1):
                if (cost := left_row[k - 1] + right[k][j]) <= least:
                    least, best = cost, k
            least += sums[j + 1] - sums[i]
            if least >= too_much:
                break  # Every longer range costs too much as well.
            row[j], last_best[j] = least, best


def alphabetic_within(target: int, weights: list[int], limits: Limits) -> bool:
    """Whether some alphabetic code within the limits costs `target` or less."""
    n, sums = len(weights), [0, *accumulate(weights)]
    too_much = target + 1  # This one value stands for every higher cost, and for "no code".
    layers = {limits}
    for _ in range(n - 1):  # No node lies deeper than this.
        layers |= {child for layer in layers for child in child_layers(layer)}
    tables: dict[Limits, Table] = {}
    for layer in sorted(layers):  # A child's layer is the same layer, or sorts before it.
        tables[layer] = [array("q", [0] * (i + 1) + [too_much] * (n - 1 - i)) for i in range(n)]
        children = child_layers(layer)
        if children and layers.issuperset(children):
            # No later layer reads the tables that sort before both children, so they are freed.
            tables = {key: table for key, table in tables.items() if key >= min(children)}
            fill_table(tables[layer], tables[children[0]], tables[children[1]], sums, too_much)
    return tables[limits][0][n - 1] <= target


# Part 3. Reading a certificate. Whatever is not understood is refused.

REQUIRED_FIELDS = ("kind", "weights", "codewords", "cost")
LIMIT_FIELDS = ("maxOnes", "maxLength", "outcomeCosts")
FIGURE_FIELDS = ("wholeCost", "scale", "rounded", "averageLength", "lowerBound", "optimal")
OPTIONAL_FIELDS = (*LIMIT_FIELDS, *FIGURE_FIELDS, "symbols", "hints")


def record(name: str, value: Any, required: tuple[str, ...], optional: tuple[str, ...] = ()) -> Any:
    require(isinstance(value, dict), f"{name} cannot be used, because it is not an object")
    known = (*required, *optional)
    for key in value:
        require(key in known, f"{name} has the unknown field {key!a}. It takes {', '.join(known)}")
    for key in required:
        require(key in value, f"{name} lacks the field {key}")
    return value


def listed(name: str, value: Any) -> list[Any]:
    require(isinstance(value, list), f"{name} cannot be used, because it is not a list")
    return list(value)


def naturals(name: str, values: list[Any]) -> list[int]:
    """Whole numbers from 0 up, which may be written as strings of digits."""
    texts = list(map(str, values))
    are_digits = all(map(str.isdigit, texts)) and all(map(str.isascii, texts))
    require(are_digits, f"{name} has a value that is negative or not whole")
    return list(map(int, values))


def limits_of(claim: dict[str, Any]) -> dict[str, Limit]:
    given = {}
    if "maxOnes" in claim:
        given["maxOnes"] = [0, 1, claim["maxOnes"]]
    if "maxLength" in claim:
        given["maxLength"] = [1, 1, claim["maxLength"]]
    if "outcomeCosts" in claim:
        costs = record("outcomeCosts", claim["outcomeCosts"], ("zero", "one", "budget"))
        given["outcomeCosts"] = [costs["zero"], costs["one"], costs["budget"]]
    return {name: Limit(*naturals(name, values)) for name, values in given.items()}


def hints_of(claim: dict[str, Any]) -> tuple[list[str], list[list[int]]]:
    """The names of the limits to ignore, and the lists of prices."""
    hints = record("hints", claim.get("hints", {}), (), ("ignore", "prices"))
    ignored = listed("hints.ignore", hints.get("ignore", []))
    for name in ignored:
        require(name in LIMIT_FIELDS, f"hints.ignore names the unknown limit {name!a}")
    lists = listed("hints.prices", hints.get("prices", []))
    return ignored, [naturals("hints.prices", listed("hints.prices", each)) for each in lists]


def check_codewords(words: list[Any], kind: str, limits: Limits) -> None:
    require(set(map(type, words)) == {str}, "a codeword cannot be used, because it is no string")
    for length, zeros, ones in {(len(word), word.count("0"), word.count("1")) for word in words}:
        require(length == zeros + ones > 0, "a codeword is not a string of 0s and 1s")
        require(allowed(limits, zeros, ones), "a codeword breaks a limit")
    ordered = sorted(words)  # A codeword that starts any other now starts the next one.
    require(not any(map(str.startswith, ordered[1:], ordered)), "one codeword starts another")
    require(kind == "prefix" or words == ordered, "the codewords are out of order")


# Part 4. The figures in the units of the original weights. The proof does not rest on them, but a
# certificate that states a false one is refused.


def figure(claim: dict[str, Any], name: str) -> Fraction:
    value = claim[name]
    require(type(value) in (int, float) and math.isfinite(value), f"{name} is not a number")
    return Fraction(float(value))


def possible_scales(claim: dict[str, Any], cost: int) -> list[Fraction]:
    """The factors by which the original weights may have been multiplied to make them whole."""
    if "scale" in claim:
        is_ratio = re.fullmatch("[1-9][0-9]*(/[1-9][0-9]*)?", str(claim["scale"]))
        require(is_ratio, "scale is not a positive whole number or a ratio of two")
        return [Fraction(claim["scale"])]
    # Older certificates leave the scale out, but their lowerBound confirms their cost. Their scale
    # is a power of 2 or of 10, or else the common denominator of shares, which is at most 10**7.
    stated = figure(claim, "cost")
    if "lowerBound" not in claim or stated <= 0 or cost == 0:
        return [Fraction(1)]
    bits = math.log2(cost) - math.log2(stated)
    powers = [Fraction(2) ** round(bits), Fraction(10) ** max(0, round(bits / math.log2(10)))]
    return [*powers, Fraction(max(1, min(round(cost / stated), 10**7)))]


def check_figures(claim: dict[str, Any], weights: list[int], cost: int) -> Fraction:
    """Compares the stated figures with the cost that was recomputed, and returns the scale."""
    for name in "rounded", "optimal":
        require(isinstance(claim.get(name, False), bool), f"{name} is neither true nor false")
    # Rounding moves each weight by up to 1, and so the cost by up to the number of bits.
    rounding = sum(map(len, claim["codewords"])) if claim.get("rounded") else 0

    def states_cost(name: str, scale: Fraction, leeway: int) -> bool:
        if scale == 1 and leeway == 0:
            return figure(claim, name) == float(cost)
        # A floating-point number is only accurate to its last few bits.
        error = abs(figure(claim, name) - cost / scale) - Fraction(math.ulp(0.0))
        # The solver rounds as finely as it can, so rounding never explains a large error.
        return error * scale <= min(leeway, cost // 1000) + Fraction(cost, 2**50)

    scale = Fraction(1)
    if "wholeCost" in claim:
        fitting = [s for s in possible_scales(claim, cost) if states_cost("cost", s, rounding)]
        require(fitting, f"the field cost does not agree with the code's whole cost, {cost}")
        scale = fitting[0]
    else:
        require("scale" not in claim, "scale is given without wholeCost")
    if "lowerBound" in claim:
        # For rounded weights, the solver lowers its bound by up to 1 for each pair of symbols.
        leeway = rounding and rounding + len(weights) ** 2
        require(states_cost("lowerBound", scale, leeway), "lowerBound does not agree with the cost")
    if "averageLength" in claim:
        agrees = math.isclose(figure(claim, "averageLength") * sum(weights), cost, rel_tol=1e-12)
        require(agrees, "averageLength does not agree with the cost")
    return scale


# Part 5. The verdict.


def report(
    claim: dict[str, Any], weights: list[int], limits: Limits, cost: int, scale: Fraction
) -> str:
    code = f"this {claim['kind']} code for {len(weights)} symbols"
    lines = [f"PROVEN: {code} costs {cost}, and none costs less."]
    lines += [f"Limit on each codeword: {limit}" for limit in limits]
    if not limits:
        lines.append("There are no limits on the codewords.")
    if scale != 1:
        lines.append(
            f"The original weights were scaled by {scale} to make them whole numbers."
            f" In their own units, the code costs {claim['cost']}."
        )
    title = "The weights were rounded, to these" if claim.get("rounded") else "Weights"
    more = " and so on" if len(weights) > 30 else ""
    return "\n".join([*lines, f"{title}: {weights[:30]}{more}, {sum(weights)} in all"])


def check(certificate: Any) -> str:
    """Returns what was proven, or else exits with the reason why the proof fails."""
    claim = record("the certificate", certificate, REQUIRED_FIELDS, OPTIONAL_FIELDS)
    kind, words = claim["kind"], listed("codewords", claim["codewords"])
    weights = naturals("weights", listed("weights", claim["weights"]))
    limits = limits_of(claim)
    ignored, prices = hints_of(claim)
    require(kind in ("prefix", "alphabetic"), "the kind of code is unknown")
    require(len(words) == len(weights) > 0, "each weight needs one codeword")
    symbols = listed("symbols", claim.get("symbols", words))
    require(len(symbols) == len(weights), "each weight needs one symbol")

    check_codewords(words, kind, tuple(limits.values()))
    cost = sum(weight * len(word) for weight, word in zip(weights, words))
    stated = "wholeCost" if "wholeCost" in claim else "cost"
    require([cost] == naturals(stated, [claim[stated]]), f"the code costs {cost}")

    # Ignoring a limit only admits more codes, so it cannot hide a cheaper one.
    used = tuple(limit for name, limit in limits.items() if name not in ignored)
    # Every cost is a multiple of the weights' greatest common divisor.
    target = cost - max(1, math.gcd(*weights))
    if len(words) == 1:
        cheaper = weights[0] <= target
    elif kind == "prefix":
        cheaper = prefix_within(target, weights, used, prices)
    else:
        cheaper = alphabetic_within(target, weights, used)
    require(not cheaper, f"a cheaper code exists, within the limits {list(map(str, used))}")
    scale = check_figures(claim, weights, cost)
    return report(claim, weights, tuple(limits.values()), cost, scale)


def without_repeats(fields: list[tuple[str, Any]]) -> dict[str, Any]:
    """A JSON object. If a field stood twice, a reader and this script might take different ones."""
    require(len(dict(fields)) == len(fields), "a field of the certificate stands twice")
    return dict(fields)


def main(paths: list[str]) -> None:
    require(paths or CERTIFICATE, "name a certificate, as a JSON file")
    try:
        texts = [Path(path).read_bytes() for path in paths] or [CERTIFICATE.encode()]
        verdicts = [check(json.loads(text, object_pairs_hook=without_repeats)) for text in texts]
    except Exception as error:
        sys.exit(f"NOT PROVEN: the certificate cannot be used: {error!a}.")
    print("\n".join(verdicts))


CERTIFICATE = ""

if __name__ == "__main__":
    main(sys.argv[1:])
