import type { JSX } from 'preact';
import { WIND } from '../../../state/teachingTables.js';
import { StateLink } from '../../shared/StateLink.js';
import { useShell } from '../../shared/shell.js';
import { inWorkbench } from '../solving.js';

export function Next(): JSX.Element {
  const { show } = useShell();
  return (
    <>
      <ul class="lesson-text">
        <li>
          A node with <var>D</var> ones cannot split.
        </li>
        <li>
          A smaller <var>D</var> saves energy, but can cost time.
        </li>
        <li>The paper’s algorithm finds the best alphabetic code.</li>
        <li>Its shortcut can miss the best code, so this site uses an exact search.</li>
      </ul>
      <div class="lesson-ways">
        <StateLink to={{ view: 'practice', tasks: 'ones', own: undefined }}>
          <b>Practise</b> Solve a task, and have it marked.
        </StateLink>
        <StateLink to={inWorkbench(WIND, {})}>
          <b>Build a code</b> Use your own table or text.
        </StateLink>
        <button type="button" aria-haspopup="dialog" onClick={() => show('About')}>
          <b>Read about the paper</b> See which results hold.
        </button>
      </div>
    </>
  );
}
