import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { WIND } from '../../../state/teachingTables.js';
import { choicesIn } from '../../shared/builder/branches.js';
import { Forest } from '../../shared/builder/Forest.js';
import { bits, onSignal } from '../remarks.js';
import { Readout, Scene } from '../Scene.js';
import { inWorkbench, useCode, useWork } from '../solving.js';
import { treesOf, withPath } from '../trees.js';

const SLOT = 48;

/** The radio's signal over time: a flat line for a 0, and a pulse for a 1. */
function Wave({ word, slots }: { word: string; slots: number }): JSX.Element {
  return (
    <svg class="wave" viewBox={`0 0 ${slots * SLOT} 44`} aria-hidden="true">
      <path class="rule" d={`M0 28H${slots * SLOT}`} />
      {!word && (
        <text class="muted" x={(slots * SLOT) / 2} y={20}>
          Signal
        </text>
      )}
      {Array.from(word, (bit, i) => (
        <g key={word + i} transform={`translate(${i * SLOT})`} style={{ '--turn': i }}>
          <path class={`edge edge-${bit}`} d={bit === '1' ? 'M2 28h10V4h24v24h10' : 'M2 28h44'} />
          <text class={bit === '1' ? 'one' : ''} x={SLOT / 2} y={42}>
            {bit}
          </text>
        </g>
      ))}
    </svg>
  );
}

export function Signal(): JSX.Element {
  const huffman = useCode(WIND);
  const [symbol, setSymbol] = useWork('direction');
  const word = huffman?.words[WIND.symbols.indexOf(symbol ?? '')] ?? '';
  const roots = useMemo(() => {
    const trees = huffman ? treesOf(WIND, huffman.words.join()).roots : [];
    return word ? trees.map((root) => withPath(root, word)) : trees;
  }, [huffman, word]);
  const leaves = roots.flatMap(choicesIn).filter((node) => node.symbol);
  return (
    <Scene
      text={
        <>
          A weather station reports the wind by radio, in this Huffman code. The weight under each
          direction says how often it occurs. A <b class="one">1</b> is sent as a pulse, and a 0 as
          silence.
        </>
      }
      remark={huffman && onSignal(symbol, word)}
      showMe={() => setSymbol('SE')}
      workbench={inWorkbench(WIND, { ones: '' })}
      bar={
        <>
          <Readout name="Average length">{huffman && `${bits(huffman)} bits`}</Readout>
          <Wave word={word} slots={huffman?.words[0]?.length ?? 1} />
        </>
      }
    >
      <Forest
        label="Huffman’s tree"
        roots={roots}
        symbols={WIND.symbols}
        handling={{
          choices: leaves,
          chosen: leaves.find((leaf) => leaf.symbol === symbol),
          onChoose: (leaf) => void setSymbol(leaf.symbol ?? ''),
        }}
      />
    </Scene>
  );
}
