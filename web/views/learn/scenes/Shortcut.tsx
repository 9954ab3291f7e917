import type { JSX } from 'preact';
import { COUNTEREXAMPLE } from '../../../state/teachingTables.js';
import { beatShortcut } from '../demonstrations.js';
import { EditorScene } from '../EditorScene.js';
import { onShortcut } from '../remarks.js';
import { Readout } from '../Scene.js';
import { useAttempt, useCode, useWork } from '../solving.js';

export function Shortcut(): JSX.Element {
  const shortcut = useCode(COUNTEREXAMPLE, { maxOnes: 2 }, 'paper');
  const [own, setValue] = useWork('shortcut');
  const value = own ?? shortcut?.words.join();
  const { attempt, busy } = useAttempt(COUNTEREXAMPLE, 2, value);
  const showMe = (): void => {
    if (!shortcut) return;
    const [first, second] = beatShortcut(COUNTEREXAMPLE, shortcut.words);
    setValue(value === first ? second : first);
  };
  return (
    <EditorScene
      text={
        <>
          When any order is allowed, the paper takes a shortcut: sort the symbols by weight, then
          use its algorithm. With <var>D</var>&nbsp;=&nbsp;2, that gives this tree, which costs{' '}
          {shortcut?.cost}.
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
      readout={<Readout name="Total cost">{attempt?.code?.cost}</Readout>}
    />
  );
}
