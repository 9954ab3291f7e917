"""Proves that a binary code is optimal within its limits, and exits with 0 only if it is.

It reads CERTIFICATE below, or else the JSON files that you name, and trusts nothing there. A limit
is a triple: what a 0 costs, what a 1 costs, and the most that a codeword may cost. Deleting a
letter breaks no limit, so only full trees count. docs/proofs.md in Few Ones has the argument."""

import json
import sys
from array import array
from bisect import bisect_right
from itertools import accumulate, count, takewhile
from math import gcd
from typing import Any

Limits = tuple[tuple[int, ...], ...]
UNIT = 2**24  # prices are whole multiples of 1 / UNIT


def require(holds: object, fault: str) -> None:
    if not holds:
        sys.exit(f"NOT PROVEN: {fault}.")


def naturals(values: Any) -> list[int]:
    require(all(map(str.isdigit, map(str, values))), "a number is negative or not whole")
    return list(map(int, values))


def allowed(limits: Limits, zeros: int, ones: int) -> bool:
    return all(zero * zeros + one * ones <= most for zero, one, most in limits)


def prefix_within(target: int, weights: list[int], limits: Limits, hints: Any) -> bool:
    """Whether some prefix code costs `target` or less. Grows all such trees, level by level."""
    if any(zero > one for zero, one, _ in limits):
        limits = tuple((one, zero, most) for zero, one, most in limits)  # swap the letters
    require(all(zero <= one for zero, one, _ in limits), "the limits favour different letters")
    step = int(any(zero < one for zero, one, _ in limits))  # 0 where ones need not be counted
    roots, merged = weights, []  # the weights ascend
    while len(roots) > 1:  # Huffman's merges: roots no heavier than the next sum pair off in order
        pairs = bisect_right(roots, roots[0] + roots[1]) // 2
        merged += [roots[2 * i] + roots[2 * i + 1] for i in range(pairs)]
        roots = sorted(roots[2 * pairs :] + merged[-pairs:])
    lightest, merges = [0, *accumulate(weights)], [0, *accumulate(merged)]

    def width(depth: int) -> int:  # a node on this level may split if it has fewer ones than this
        return next(k for k in count() if k > depth * step or not allowed(limits, depth - k, k + 1))

    priced: dict[int, list[tuple[int, int, list[int]]]] = {}  # by level: G, mu, and V - mu by ones
    for prices in hints:
        g, mu, v = 0, 0, [0]
        for depth, price in reversed(list(enumerate(naturals(prices)))):
            v = v + [0] * (width(depth) + 1)
            v = [max(0, mu - price + v[k] + v[k + step]) for k in range(width(depth))]
            cheap = bisect_right(weights, price // UNIT) if v else 0  # or else nothing lies deeper
            g, mu = g + lightest[cheap] * UNIT - cheap * price, mu + price
            priced.setdefault(depth, []).append((g, mu, v))

    def below(y: int) -> tuple[int, ...]:  # the y nodes with the fewest ones are the best to split
        children = [0] * (len(nodes) + step)
        for k, number in enumerate(nodes):
            children[k] += min(number, y)
            children[k + step] += min(number, y)
            y -= min(number, y)
        return tuple(children[: width(depth + 1)])

    def bound(y: int) -> int:  # no tree with y splits here costs less than this / UNIT; convex in y
        u, after, tables = left - y, below(y), priced.get(depth + 1, [])
        rest = [g + u * mu - sum(a * b for a, b in zip(v, after)) for g, mu, v in tables]
        return (paid + lightest[left + y]) * UNIT + max([merges[u] * UNIT, *rest])

    # (splits left, nodes that may split by their ones) -> the least paid for the levels above
    states, depth = {(len(weights) - 1, (1,)[: width(0)]): 0}, -1
    while states:
        level, states, depth = states, {}, depth + 1
        for (left, nodes), paid in level.items():
            most = min(left, sum(nodes))
            low, high = 1, most
            while low < high:
                y = (low + high) // 2
                low, high = (y + 1, high) if bound(y + 1) < bound(y) else (low, y)
            for side in range(low, most + 1), range(low - 1, 0, -1):
                for y in takewhile(lambda y: bound(y) <= target * UNIT, side):
                    if y == left:
                        return True
                    state, cost = (left - y, below(y)), paid + lightest[left + y]
                    states[state] = min(cost, states.get(state, cost))
    return False


def alphabetic_within(target: int, weights: list[int], limits: Limits) -> bool:
    """The same for alphabetic codes, by the recurrence and the speed-up of arXiv 2501.11129."""

    def children(layer: Limits) -> list[Limits]:  # a layer is what is left of the limits at a node
        pair = [tuple((*each[:2], each[2] - each[bit]) for each in layer) for bit in (0, 1)]
        return pair if allowed(pair[0] + pair[1], 0, 0) else []

    n, sums, dear, layers = len(weights), [0, *accumulate(weights)], target + 1, {limits}
    for _ in range(n - 1):  # no node lies deeper
        layers |= {child for layer in layers for child in children(layer)}
    tables = {}  # tables[layer][i][j] is the least cost of the symbols i..j, capped at `dear`
    for layer in sorted(layers):  # a child is the layer itself, or comes before it
        tables[layer] = [array("q", [0] * (i + 1) + [dear] * (n - 1 - i)) for i in range(n)]
        if (pair := children(layer)) and layers.issuperset(pair):
            tables = {key: table for key, table in tables.items() if key >= min(pair)}  # for memory
            one, split = tables[pair[1]], list(range(n))  # split[j] is the last best k for i+1..j
            for i in reversed(range(n)):
                row, zero, best = tables[layer][i], tables[pair[0]][i], i + 1
                for j in range(i + 1, n):
                    least = dear
                    for k in range(best, split[j] + 1):
                        if (cost := zero[k - 1] + one[k][j]) <= least:
                            least, best = cost, k
                    if (least := least + sums[j + 1] - sums[i]) >= dear:
                        break  # and so is every longer range
                    row[j], split[j] = least, best
    return tables[limits][0][n - 1] <= target


def check(claim: dict[str, Any]) -> str:
    kind, words, weights = claim["kind"], claim["codewords"], naturals(claim["weights"])
    given = {"maxOnes": (0, 1, claim.get("maxOnes")), "maxLength": (1, 1, claim.get("maxLength"))}
    if costs := claim.get("outcomeCosts"):
        given["outcomeCosts"] = (costs["zero"], costs["one"], costs["budget"])
    limits = {name: tuple(naturals(each)) for name, each in given.items() if each[2] is not None}
    require(kind in ("prefix", "alphabetic"), "the kind of code is unknown")
    require(len(words) == len(weights) > 0, "each weight needs one codeword")
    for length, zeros, ones in {(len(w), str.count(w, "0"), str.count(w, "1")) for w in words}:
        require(length == zeros + ones > 0, "a codeword is not a string of 0s and 1s")
        require(allowed(tuple(limits.values()), zeros, ones), "a codeword breaks a limit")
    ordered = sorted(words)  # a word that starts any other now starts the next one
    require(not any(map(str.startswith, ordered[1:], ordered)), "one codeword starts another")
    require(kind == "prefix" or words == ordered, "the codewords are out of order")
    cost = sum(weight * len(word) for weight, word in zip(weights, words))
    require([cost] == naturals([claim.get("wholeCost", claim["cost"])]), f"the code costs {cost}")

    hints = claim.get("hints", {})  # to ignore a limit only admits more codes
    used = tuple(each for name, each in limits.items() if name not in hints.get("ignore", []))
    target = cost - max(1, gcd(*weights))  # every cost is a multiple of the gcd
    if len(words) == 1:
        cheaper = weights[0] <= target
    elif kind == "prefix":
        cheaper = prefix_within(target, sorted(weights), used, hints.get("prices", []))
    else:
        cheaper = alphabetic_within(target, weights, used)
    require(not cheaper, f"a cheaper code exists, within the limits {list(used)}")
    said = f"PROVEN: this {kind} code for {len(words)} symbols costs {cost}, and none costs less.\n"
    for zero, one, most in limits.values():
        said += f"Limit on each codeword: {zero} * zeros + {one} * ones <= {most}\n"
    said += "The weights were rounded, to these" if claim.get("rounded") else "Weights"
    return f"{said}: {weights[:30]}{' and so on' * (len(weights) > 30)}, {sum(weights)} in all"


CERTIFICATE = ""

if __name__ == "__main__":
    require(CERTIFICATE or sys.argv[1:], "name a certificate, as a JSON file")
    try:
        paths = [""] if CERTIFICATE else sys.argv[1:]
        verdicts = [check(json.loads(CERTIFICATE or open(path, "rb").read())) for path in paths]
    except Exception as error:
        sys.exit(f"NOT PROVEN: the certificate cannot be used: {error!a}.")
    print("\n".join(verdicts))
