import type { JSX } from 'preact';
import { WIND } from '../../../state/teachingTables.js';
import { firstRepair } from '../demonstrations.js';
import { EditorScene } from '../EditorScene.js';
import { onCheapest } from '../remarks.js';
import { Readout } from '../Scene.js';
import { useAttempt, useCode, useWork } from '../solving.js';

export function Cheapest(): JSX.Element {
  const huffman = useCode(WIND);
  const best = useCode(WIND, { maxOnes: 2 });
  const [own, setValue] = useWork('cheapest');
  // The scene starts from the student's repair, if they finished one.
  const [repair] = useWork('repair');
  const repaired = useAttempt(WIND, 2, repair).attempt;
  const given = huffman && firstRepair(WIND, huffman.words);
  const start = repair ? repaired && (repaired.forbidden ? given : repair) : given;
  const value = own ?? start;
  const { attempt, busy } = useAttempt(WIND, 2, value);
  return (
    <EditorScene
      text={
        <>
          We compare repairs by their total cost, which is the sum of weight × length. These weights
          add up to 100, so the total cost is 100 times the average length.
        </>
      }
      remark={huffman && best && attempt && onCheapest(attempt, best, huffman)}
      busy={busy}
      showMe={() => best && setValue(best.words.join())}
      table={WIND}
      maxOnes={2}
      value={value}
      onChange={setValue}
      tools={['exchange', 'move']}
      readout={<Readout name="Total cost">{attempt?.code?.cost}</Readout>}
    />
  );
}
