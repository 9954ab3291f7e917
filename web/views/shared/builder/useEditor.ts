import { useMemo, useState } from 'preact/hooks';
import { countOnes } from '../../../model/figure.js';
import { type Branch, choicesIn, keyOf, rootsOf } from './branches.js';
import type { Handling } from './Forest.js';
import type { Tool } from './hints.js';
import { canExchange, canMove, exchange, move, type Trees } from './moves.js';
import { useUndo } from './useUndo.js';
import { type Entry, entriesOf, valueFor } from './value.js';

export interface Edited {
  symbols: readonly string[];
  weights?: ArrayLike<number> | undefined;
  /** The symbols keep their order, so only neighbours can be joined. */
  alphabetic?: boolean | undefined;
  /** A leaf with more ones is marked at once. */
  maxOnes?: number | undefined;
  /** For each symbol, what is wrong with its codeword. */
  faults?: (string | undefined)[] | undefined;
  /** For each symbol, the length that its codeword must have, in words. */
  notes?: string[] | undefined;
  /** The trees, as value.ts describes them. It is empty while every symbol stands alone. */
  value: string;
  onChange(value: string): void;
}

export interface Editor extends Trees {
  faults: (string | undefined)[];
  handling: Handling;
  /** Stores the result of a move. `chosen` is the key of the node that is chosen afterwards. */
  commit(entries: Entry[], options?: { run?: number; chosen?: string }): void;
  undo: (() => void) | undefined;
}

function slipIn(word: string, maxOnes = Infinity): string | undefined {
  if (/[^01]/.test(word)) return 'A codeword may hold only 0 and 1.';
  return countOnes(word) > maxOnes ? 'This codeword has too many ones.' : undefined;
}

/** The state of the tree editor: its trees, the chosen node, and what choosing another does. */
export function useEditor(edited: Edited, tool: Tool): Editor {
  const { symbols, weights, notes, alphabetic = false, value } = edited;
  const subject = JSON.stringify([symbols, Array.from(weights ?? []), notes]);
  const { change, undo } = useUndo(value, edited.onChange, subject);
  const entries = entriesOf(value, symbols.length);
  const faults = entries.map(({ word }, i) => edited.faults?.[i] ?? slipIn(word, edited.maxOnes));
  const roots = useMemo(
    () =>
      rootsOf(entries, (i) => ({
        key: String(i),
        symbol: symbols[i],
        weight: weights?.[i],
        note: notes?.[i],
        word: entries[i]?.word,
        tone: faults[i] ? 'fault' : undefined,
      })),
    [value, subject, faults.map(Boolean).join()],
  );
  const trees = { entries, roots };
  const choices = roots.flatMap(choicesIn);

  // A choice holds only for the trees in which it was made.
  const [choice, setChoice] = useState<{ key: string | undefined; value: string }>();
  const chosen = choices.find(({ key }) => choice?.value === value && key === choice.key);
  const commit: Editor['commit'] = (next, options = {}) => {
    setChoice({ key: options.chosen, value: valueFor(next) });
    change(valueFor(next), options.run);
  };

  const joins = (node: Branch, target: Branch): boolean => !node.path && !target.path;
  const accepts = (node: Branch, target: Branch): boolean =>
    tool === 'move' || joins(node, target)
      ? canMove(trees, node, target, alphabetic)
      : canExchange(node, target);
  const onDrop = (node: Branch, target: Branch): string => {
    const moves = tool === 'move' || joins(node, target);
    commit(moves ? move(trees, node, target, alphabetic) : exchange(trees, node, target));
    return joins(node, target) ? keyOf([node, target]) : node.key;
  };
  const onChoose = (node: Branch): string => {
    if (chosen && accepts(chosen, node)) return onDrop(chosen, node);
    setChoice({ key: node === chosen ? undefined : node.key, value });
    return node.key;
  };
  const handling = { choices, chosen, accepts, onChoose, onDrop };
  return { entries, roots, faults, handling, commit, undo };
}
