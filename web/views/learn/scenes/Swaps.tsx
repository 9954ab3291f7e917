import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { WIND } from '../../../state/teachingTables.js';
import { Bits } from '../../shared/Bits.js';
import { type Branch, choicesIn } from '../../shared/builder/branches.js';
import { Forest } from '../../shared/builder/Forest.js';
import { swap } from '../../shared/builder/moves.js';
import { valueFor } from '../../shared/builder/value.js';
import { onSwaps, SWAPS_TO_TRY } from '../remarks.js';
import { Readout, Scene } from '../Scene.js';
import { inWorkbench, useCode, useWork } from '../solving.js';
import { treesOf, withPath } from '../trees.js';

const ALL_ONES = '111';

export function Swaps(): JSX.Element {
  const huffman = useCode(WIND);
  const [own, setValue] = useWork('swapped');
  const [counted, setCount] = useWork('swaps');
  const swaps = Number(counted ?? 0);
  const value = own ?? huffman?.words.join();
  const trees = useMemo(() => treesOf(WIND, value ?? '', ALL_ONES), [value]);
  const revealed = swaps >= SWAPS_TO_TRY;
  const roots = useMemo(
    () => (value ? trees.roots.map((root) => (revealed ? withPath(root, ALL_ONES) : root)) : []),
    [trees, revealed],
  );
  const forks = roots.flatMap(choicesIn).filter((node) => node.zero);
  const symbol = WIND.symbols[trees.entries.findIndex(({ word }) => word === ALL_ONES)];
  const onChoose = (fork: Branch | undefined): undefined => {
    if (!fork) return;
    setValue(valueFor(swap(trees, fork)));
    setCount(String(swaps + 1));
  };
  return (
    <Scene
      text={
        <>
          The battery is weak, so each codeword may have at most <var>D</var> ones. Here{' '}
          <var>D</var>&nbsp;=&nbsp;2, so the codeword <Bits word={ALL_ONES} /> is forbidden.
        </>
      }
      remark={symbol === undefined ? undefined : onSwaps(swaps, symbol)}
      showMe={() => onChoose(forks.find(({ path }) => path === ALL_ONES.slice(swaps + 1)))}
      workbench={inWorkbench(WIND, { tab: 'yours', code: value ?? '' })}
      bar={<Readout name="Forbidden leaf">{symbol}</Readout>}
    >
      <Forest
        label="Your tree"
        roots={roots}
        symbols={WIND.symbols}
        handling={{ choices: forks, onChoose }}
      />
    </Scene>
  );
}
