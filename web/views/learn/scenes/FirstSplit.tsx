import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { WIND } from '../../../state/teachingTables.js';
import { Forest } from '../../shared/builder/Forest.js';
import { Cuts } from '../Cuts.js';
import { everyCut, wordsAfter } from '../cutting.js';
import { onSplit } from '../remarks.js';
import { Scene } from '../Scene.js';
import { inWorkbench, useCode, useNumbers, useTables } from '../solving.js';
import { treesOf } from '../trees.js';

export function FirstSplit(): JSX.Element {
  const tables = useTables(WIND, 2);
  const anyOrder = useCode(WIND, { maxOnes: 2 });
  const [tried, tryCut] = useNumbers('cuts');
  const cut = tried.at(-1);
  const whole = tables && everyCut(tables);
  const averageAt = (at: number | undefined): number | undefined => {
    const total = whole?.cuts.find(({ k }) => k === at)?.total;
    return whole && total && total / whole.cell.weight;
  };
  const value = tables && cut ? wordsAfter(tables, cut).join() : '';
  const roots = useMemo(() => treesOf(WIND, value).roots, [value]);
  return (
    <Scene
      text={
        <>
          The floors had a fixed order. In an <dfn>alphabetic</dfn> code, the leaves keep a given
          order too. So the root cuts this row of symbols in two. Here <var>D</var>
          &nbsp;=&nbsp;2.
        </>
      }
      remark={
        whole && anyOrder && onSplit(averageAt(cut), whole.cell.cost / whole.cell.weight, anyOrder)
      }
      showMe={() => whole && tryCut(whole.cell.split)}
      workbench={inWorkbench(WIND, {
        kind: 'alphabetic',
        ...(cut && { tab: 'yours', code: value }),
      })}
    >
      <Cuts
        table={WIND}
        chosen={cut}
        resultOf={(at) => (tried.includes(at) ? averageAt(at)?.toFixed(2) : undefined)}
        onChoose={tryCut}
      />
      {cut ? (
        <Forest label="The best tree with this cut" roots={roots} symbols={WIND.symbols} />
      ) : (
        <p class="lesson-waiting">The best tree for your cut will appear here.</p>
      )}
    </Scene>
  );
}
