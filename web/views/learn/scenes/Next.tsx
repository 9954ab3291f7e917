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
          A node whose path has <var>D</var> ones cannot split.
        </li>
        <li>
          A smaller <var>D</var> saves energy, but can cost time.
        </li>
        <li>The paper’s algorithm finds the best alphabetic code.</li>
        <li>
          Its shortcut is wrong, because the best tree may need a heavy symbol between light
          symbols.
        </li>
        <li>This site searches the tree shapes instead, and proves its answer optimal.</li>
      </ul>
      <div class="lesson-ways">
        <StateLink to={{ view: 'practice', tasks: 'ones', own: undefined }}>
          <b>Try a task</b> Build a tree, and check your answer.
        </StateLink>
        <StateLink to={inWorkbench(WIND, {})}>
          <b>Build a code</b> Use your own table or text.
        </StateLink>
        <button type="button" aria-haspopup="dialog" onClick={() => show('About')}>
          <b>Read about the paper</b> See which results are true.
        </button>
      </div>
    </>
  );
}
