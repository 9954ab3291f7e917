import type { JSX } from 'preact';
import type { Cell } from '../../../../wasm/steps.js';
import { formatShort } from '../../../model/format.js';
import { useExhibit } from '../../shared/exhibits.js';
import { CostGrid, type GridCell } from './CostGrid.js';
import { SketchView } from './SketchView.js';
import { amount } from './script.js';
import { Totals } from './Totals.js';
import { OPENING_STEPS, type TableStep } from './tableScript.js';
import type { Tables } from './tables.js';

interface Props {
  tables: Tables;
  step: TableStep;
  /** Counted from 1. */
  onStep(step: number): void;
}

const brief = (cost: number): string =>
  cost < 1e5 && cost >= 0.01 ? String(Number(cost.toPrecision(5))) : formatShort(cost);

/** A short name for what is left of w after a bit. */
function after(tables: Tables, layer: number, bit: 'zero' | 'one'): string {
  return tables.onlyOnes ? tables.w(tables.layer(layer)[bit]) : { zero: 'w₀', one: 'w₁' }[bit];
}

function markOf(tables: Tables, now: Cell, layer: number, i: number, j: number): GridCell['mark'] {
  if (layer === now.layer && i === now.i && j === now.j) return 'now';
  const { zero, one } = tables.layer(now.layer);
  // The split for which this cell is the left or the right subtree.
  let k = -1;
  if (layer === one && j === now.j) k = i;
  if (layer === zero && i === now.i) k = j + 1;
  if (k === now.split) return 'best';
  return k >= now.first && k <= now.last ? 'tried' : undefined;
}

function Splits({ tables, cell }: { tables: Tables; cell: Cell }): JSX.Element {
  const { layer, i, j, first, split, weight } = cell;
  const splits = tables.window(cell);
  const row = (part: 'left' | 'right' | 'total'): string[] =>
    splits.map((each) => amount(each[part]));
  return (
    <Totals
      label="The splits that are tried"
      rows={[
        ['Split k', splits.map(({ k }) => k + 1)],
        [`C(${i + 1}, k−1, ${after(tables, layer, 'zero')})`, row('left')],
        [`C(k, ${j + 1}, ${after(tables, layer, 'one')})`, row('right')],
        [`Sum + weight ${amount(weight)}`, row('total')],
      ]}
      winner={split - first}
    />
  );
}

/** A step's table, the splits that it tries, and its tree. Choosing a cell goes to its step. */
export function TableScene({ tables, step, onStep }: Props): JSX.Element {
  const { cell: now, filled, sketch, note, formula } = step;
  const layer = now?.layer ?? 0;
  const { one } = tables.layer(layer);
  const last = tables.leaves.length - 1;
  useExhibit(() => {
    const grids = tables.grids(layer, filled);
    if (now && grids[0]) grids[0].lit = [now.i + 1, now.j + 1];
    return { name: 'The recurrence’s tables', grids };
  });

  const cellAt = (at: number, i: number, j: number): GridCell => {
    const turn = tables.turn(at, i, j);
    const wanted = !now && i === 0 && j === last;
    return {
      mark: wanted ? 'now' : now && markOf(tables, now, at, i, j),
      content: (
        <>
          {wanted ? '?' : tables.text(at, i, j, filled, brief)}
          {turn >= 0 && (
            // The keys reach each cell by stepping, so these stay out of Tab's way.
            <button
              type="button"
              tabIndex={-1}
              aria-label={`Go to ${tables.name(at, i, j)}`}
              onClick={() => onStep(OPENING_STEPS + turn + 1)}
            />
          )}
        </>
      ),
    };
  };
  const beside = now && {
    heading: `C(i, ${now.j + 1}, ${after(tables, layer, 'one')})`,
    cell: (i: number) => (i <= now.j ? cellAt(one, i, now.j) : undefined),
  };
  return (
    <div class="recurrence fill">
      <div class={`parts ${step.goingBack || formula ? 'tree-first' : ''}`}>
        <CostGrid
          caption={tables.caption(layer)}
          symbols={tables.leaves.map(({ symbol = '' }) => symbol)}
          cell={(i, j) => cellAt(layer, i, j)}
          beside={one === layer ? undefined : beside}
        />
        <div class="scene">
          {now && !step.goingBack && <Splits tables={tables} cell={now} />}
          {formula && <p class="prompt">{formula.replaceAll(', ', ',\u00a0')}</p>}
          <SketchView sketch={sketch} label="The tree of this step" />
        </div>
      </div>
      <p class="note">{note}</p>
    </div>
  );
}
