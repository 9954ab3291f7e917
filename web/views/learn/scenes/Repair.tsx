import type { JSX } from 'preact';
import { WIND } from '../../../state/teachingTables.js';
import { firstRepair } from '../demonstrations.js';
import { EditorScene } from '../EditorScene.js';
import { bits, onRepair } from '../remarks.js';
import { Readout } from '../Scene.js';
import { useAttempt, useCode, useWork } from '../solving.js';

export function Repair(): JSX.Element {
  const huffman = useCode(WIND);
  const [own, setValue] = useWork('repair');
  const value = own ?? huffman?.words.join();
  const { attempt, busy } = useAttempt(WIND, 2, value);
  return (
    <EditorScene
      text={
        <>
          A node <dfn>splits</dfn> when it gets two children, and one child always adds a 1. So a
          node whose path already has 2 ones cannot split. The tree needs a new shape.
        </>
      }
      remark={huffman && attempt && onRepair(attempt, huffman)}
      busy={busy}
      showMe={() => huffman && setValue(firstRepair(WIND, huffman.words))}
      table={WIND}
      maxOnes={2}
      value={value}
      onChange={setValue}
      tools={['move']}
      readout={
        <Readout name="Average length">{attempt?.code && `${bits(attempt.code)} bits`}</Readout>
      }
    />
  );
}
