import type { JSX } from 'preact';
import { WIND } from '../../../state/teachingTables.js';
import type { Tables } from '../../code/steps/tables.js';
import { Cuts } from '../Cuts.js';
import { everyCut } from '../cutting.js';
import { onCell } from '../remarks.js';
import { Scene } from '../Scene.js';
import { inWorkbench, useNumbers, useTables } from '../solving.js';

const ROW = { symbols: WIND.symbols.slice(0, 4), weights: WIND.weights.slice(0, 4) };
const LAST = ROW.symbols.length - 1;

interface Props {
  tables: Tables;
  cut: number | undefined;
  /** What the cell for the whole row shows. */
  best: number | undefined;
}

/** The cells that the whole row depends on: those of its left parts, and of its right parts. */
function Cells({ tables, cut, best }: Props): JSX.Element {
  const { zero, one } = tables.layer(0);
  const cuts = ROW.symbols.slice(1).map((_, i) => i + 1);
  const cell = (layer: number, i: number, j: number, at: number): JSX.Element => (
    <li key={at} class={at === cut ? 'cell used' : 'cell'}>
      <span>{ROW.symbols.slice(i, j + 1).join(' ')}</span> <b>{tables.cost(layer, i, j)}</b>
    </li>
  );
  return (
    <div class="cells">
      <div>
        <p class="key key-0">Left part: two ones allowed</p>
        <ul>{cuts.map((at) => cell(zero, 0, at - 1, at))}</ul>
      </div>
      <div>
        <p class="key key-1">Right part: a single 1 allowed</p>
        <ul>{cuts.map((at) => cell(one, at, LAST, at))}</ul>
      </div>
      <div class="cell-wanted">
        <p class="caption">The least cost of the whole row</p>
        <p class="cell">
          <span>{ROW.symbols.join(' ')}</span> <b>{best ?? '?'}</b>
        </p>
      </div>
    </div>
  );
}

export function Algorithm(): JSX.Element {
  const tables = useTables(ROW, 2);
  const [tried, tryCut] = useNumbers('cell');
  const cut = tried.at(-1);
  const whole = tables && everyCut(tables);
  const untried = whole?.cuts.filter(({ k }) => !tried.includes(k)) ?? [];
  // Trying the best cut last leaves it on show.
  const [costliest] = untried.toSorted((a, b) => b.total - a.total);
  const now = whole?.cuts.find(({ k }) => k === cut);
  const remark = whole && onCell(now, whole.cell, untried.length);
  return (
    <Scene
      text={
        <>
          This site is based on a research paper. Its algorithm tries every cut of a row. A table
          already holds the least total cost of each shorter row. A single symbol needs no bits.
        </>
      }
      remark={remark}
      showMe={() => whole && tryCut(costliest?.k ?? whole.cell.split)}
      workbench={inWorkbench(ROW, { kind: 'alphabetic', tab: 'steps' })}
    >
      <Cuts
        table={ROW}
        chosen={cut}
        resultOf={(at) => (tried.includes(at) ? String(whole?.cuts[at - 1]?.total) : undefined)}
        onChoose={tryCut}
      />
      <p class="lesson-sum">
        {now &&
          `left ${now.left} + right ${now.right} + weights ${whole?.cell.weight} = ${now.total}`}
      </p>
      {tables && (
        <Cells tables={tables} cut={cut} best={remark?.done ? whole?.cell.cost : undefined} />
      )}
    </Scene>
  );
}
