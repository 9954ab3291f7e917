import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { WIND } from '../../../state/teachingTables.js';
import { Forest } from '../../shared/builder/Forest.js';
import { bits, onLimit, THRIFTY } from '../remarks.js';
import { Readout, Scene } from '../Scene.js';
import { inWorkbench, useCode, useNumbers } from '../solving.js';
import { treesOf } from '../trees.js';

const MOST_ONES = 4;

export function Limit(): JSX.Element {
  const [tried, tryLimit] = useNumbers('limits');
  const maxOnes = tried.at(-1) ?? 2;
  const huffman = useCode(WIND);
  const code = useCode(WIND, { maxOnes, ...THRIFTY });
  const roots = useMemo(() => (code ? treesOf(WIND, code.words.join()).roots : []), [code]);
  return (
    <Scene
      text={
        <>
          Bits take time, and pulses take energy. The limit <var>D</var> trades one against the
          other. The tree shows a shortest code for your <var>D</var>.
        </>
      }
      remark={huffman && code && onLimit(code.maxOnes ?? maxOnes, code, huffman, tried)}
      busy={code?.maxOnes !== maxOnes}
      showMe={() => tryLimit(tried.includes(1) ? 3 : 1)}
      workbench={inWorkbench(WIND, { ones: String(maxOnes), ...THRIFTY })}
      bar={
        <>
          <Readout name="Average time">{code && `${bits(code)} bits`}</Readout>
          <Readout name="Average energy">{code && `${code.averageOnes.toFixed(2)} pulses`}</Readout>
          <label class="lesson-limit">
            <span aria-hidden="true">
              <var>D</var> = {maxOnes}
            </span>
            <input
              type="range"
              aria-label="Limit on ones, D"
              min={1}
              max={MOST_ONES}
              value={maxOnes}
              onInput={(event) => tryLimit(Number(event.currentTarget.value))}
            />
          </label>
        </>
      }
    >
      <Forest label="The shortest code" roots={roots} symbols={WIND.symbols} />
    </Scene>
  );
}
