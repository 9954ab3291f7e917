import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { countOnes } from '../../../model/figure.js';
import { formatNumber } from '../../../model/format.js';
import { visibleName } from '../../../model/visibleName.js';
import { ActionButton } from '../../../ui/ActionButton.js';
import { CodewordFields } from './CodewordFields.js';
import { Forest } from './Forest.js';
import { type Branch, choicesIn, join, keyOf, part, rootsOf, swap } from './moves.js';
import { useUndo } from './useUndo.js';
import { type Entry, entriesOf, valueFor } from './value.js';

interface Props {
  symbols: readonly string[];
  weights?: ArrayLike<number> | undefined;
  /** Only neighbours join, and they keep their order. */
  alphabetic?: boolean | undefined;
  /** A leaf with more ones is marked at once. */
  maxOnes?: number | undefined;
  /** For each symbol, what is wrong with its codeword. */
  faults?: (string | undefined)[] | undefined;
  /** For each symbol, the length that its codeword must have, in words. */
  notes?: string[] | undefined;
  /** As value.ts describes it. Empty at the start. */
  value: string;
  onChange(value: string): void;
  /** Is shown in place of the tree, such as the answer. */
  instead?: ComponentChildren;
  /** Stands under the builder's buttons, such as a verdict. */
  children?: ComponentChildren;
}

function slipIn(word: string, maxOnes = Infinity): string | undefined {
  if (/[^01]/.test(word)) return 'A codeword may hold only 0 and 1.';
  return countOnes(word) > maxOnes ? 'It has too many ones.' : undefined;
}

function hintFor(roots: Branch[], chosen: Branch | undefined, alphabetic: boolean): string {
  const moves = alphabetic ? 'part it' : 'swap or part its branches';
  if (roots.length === 1 && roots[0]?.members.length === 1) return 'Type the one codeword.';
  if (!chosen) {
    if (roots.length === 1) return `Choose a joined node to ${moves}.`;
    return `Choose two ${alphabetic ? 'neighbours' : 'nodes'} to join them, or type the codewords.`;
  }
  if (roots.length === 1 || chosen.path) return `Now ${moves}.`;
  return alphabetic
    ? 'Now choose its neighbour: no other can join it.'
    : 'This one gets the 0. Now choose the one that gets the 1.';
}

/** A code built by hand: as a tree, by joining its symbols, and as typed codewords. */
export function TreeBuilder(props: Props): JSX.Element {
  const { symbols, weights, alphabetic = false, value } = props;
  const { change, undo } = useUndo(value, props.onChange);
  const entries = entriesOf(value, symbols.length);
  const words = entries.map(({ word }) => word);
  const faults = words.map((word, i) => props.faults?.[i] ?? slipIn(word, props.maxOnes));
  const roots = useMemo(
    () =>
      rootsOf(entries, (i) => ({
        key: String(i),
        symbol: symbols[i],
        weight: weights?.[i],
        note: props.notes?.[i],
        word: words[i],
        tone: faults[i] ? 'fault' : undefined,
      })),
    [value, weights, JSON.stringify([symbols, faults])],
  );

  const [current, setCurrent] = useState('');
  const [chosenKey, setChosenKey] = useState<string>();
  const root = roots.find((each) => choicesIn(each).some(({ key }) => key === chosenKey));
  const chosen = choicesIn(root).find(({ key }) => key === chosenKey);
  const joined = chosen?.symbol === undefined ? chosen : undefined;
  const commit = (next: Entry[], run?: number): void => {
    setChosenKey(undefined);
    change(valueFor(next), run);
  };

  const choose = (node: Branch): void => {
    const gap = chosen?.path === '' && !node.path ? roots.indexOf(node) - roots.indexOf(chosen) : 0;
    if (!chosen || gap === 0 || (alphabetic && Math.abs(gap) > 1)) {
      setCurrent(node.key);
      setChosenKey(node === chosen ? undefined : node.key);
      return;
    }
    setCurrent(keyOf([chosen, node]));
    commit(alphabetic && gap < 0 ? join(entries, node, chosen) : join(entries, chosen, node));
  };
  // Given lengths may leave nodes unused, which no join does.
  const lengthen = (node: Branch): void => {
    commit(join(entries, node));
    setCurrent(`${node.key}^`);
    setChosenKey(`${node.key}^`);
  };
  const nameOf = ({ members, weight, path }: Branch): string => {
    const names = members.map((i) => visibleName(symbols[i] ?? '').text).join(' + ');
    const sum = weight === undefined ? '' : `, weight ${formatNumber(weight)}`;
    return `${names}${sum}${path && `, at ${path}`}`;
  };

  return (
    <div class="builder fill">
      {props.instead ? (
        <div class="instead scene">{props.instead}</div>
      ) : (
        <Forest
          roots={roots}
          chosen={chosen}
          current={current}
          nameOf={nameOf}
          onMove={setCurrent}
          onChoose={choose}
        />
      )}
      <div class="builder-bar">
        <div class="row moves" inert={Boolean(props.instead)}>
          <p class="note" aria-live="polite">
            {hintFor(roots, chosen, alphabetic)}
          </p>
          {props.notes && (
            <ActionButton action={chosen?.path === '' && (() => lengthen(chosen))}>
              Lengthen
            </ActionButton>
          )}
          {!alphabetic && (
            <ActionButton action={joined && (() => change(valueFor(swap(entries, joined))))}>
              Swap
            </ActionButton>
          )}
          <ActionButton action={root && joined && (() => commit(part(entries, root, joined)))}>
            Part
          </ActionButton>
          <ActionButton action={undo}>Undo</ActionButton>
          <ActionButton action={value !== '' && (() => commit([]))}>Clear</ActionButton>
        </div>
        {props.children}
      </div>
      <CodewordFields
        symbols={symbols}
        words={words}
        notes={props.notes}
        faults={faults}
        onChange={(typed, at) =>
          commit(
            typed.map((word) => ({ word, tree: 'typed' })),
            at,
          )
        }
      />
    </div>
  );
}
