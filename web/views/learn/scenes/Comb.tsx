import type { JSX } from 'preact';
import { WIND } from '../../../state/teachingTables.js';
import { wordsByTree } from '../../shared/builder/value.js';
import { EditorScene } from '../EditorScene.js';
import { onComb } from '../remarks.js';
import { Readout } from '../Scene.js';
import { useAttempt, useCode, useWork } from '../solving.js';

const isMain = (_: unknown, i: number): boolean => i % 2 === 0;
const FOUR_WINDS = { symbols: WIND.symbols.filter(isMain), weights: WIND.weights.filter(isMain) };

export function Comb(): JSX.Element {
  const best = useCode(FOUR_WINDS, { maxOnes: 1 });
  const [value = '', setValue] = useWork('comb');
  const { attempt, busy } = useAttempt(FOUR_WINDS, 1, value);
  return (
    <EditorScene
      text={
        <>
          A smaller station reports four directions, and has energy for only one pulse. Build its
          code for <var>D</var>&nbsp;=&nbsp;1. Start as Huffman does, but then add one symbol at a
          time.
        </>
      }
      remark={
        best &&
        attempt &&
        onComb(attempt, wordsByTree(value, FOUR_WINDS.symbols.length).length, best)
      }
      busy={busy}
      showMe={() => best && setValue(best.words.join())}
      table={FOUR_WINDS}
      maxOnes={1}
      value={value}
      onChange={setValue}
      tools={['exchange']}
      readout={<Readout name="Total cost">{attempt?.code?.cost ?? '?'}</Readout>}
    />
  );
}
