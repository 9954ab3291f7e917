import type { JSX } from 'preact';
import { COUNTEREXAMPLE } from '../../../state/teachingTables.js';
import { beatShortcut } from '../demonstrations.js';
import { EditorScene } from '../EditorScene.js';
import { onShortcut, UNSPLIT } from '../remarks.js';
import { Readout } from '../Scene.js';
import { useAttempt, useCode, useWork } from '../solving.js';

export function Shortcut(): JSX.Element {
  const shortcut = useCode(COUNTEREXAMPLE, { maxOnes: 2 }, 'paper');
  const [own, setValue] = useWork('shortcut');
  // The table is sorted by weight, so this only puts the names of equal weights in order.
  const sorted = shortcut?.words.toSorted();
  const value = own ?? sorted?.join();
  const { attempt, busy } = useAttempt(COUNTEREXAMPLE, 2, value);
  const showMe = (): void => {
    if (!sorted) return;
    const [first, second] = beatShortcut(COUNTEREXAMPLE, sorted);
    setValue(value === first ? second : first);
  };
  return (
    <EditorScene
      text={
        <>
          An ordinary prefix code has no fixed order. Here the paper suggests a shortcut: sort from
          light to heavy, then use its algorithm. For these symbols and <var>D</var>&nbsp;=&nbsp;2,
          that costs {shortcut?.cost}.
        </>
      }
      remark={shortcut && attempt && onShortcut(attempt, shortcut, COUNTEREXAMPLE)}
      busy={busy}
      showMe={showMe}
      table={COUNTEREXAMPLE}
      maxOnes={2}
      value={value}
      onChange={setValue}
      tools={['exchange', 'move']}
      marked={UNSPLIT}
      readout={<Readout name="Total cost">{attempt?.code?.cost}</Readout>}
    />
  );
}
