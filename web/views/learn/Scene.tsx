import type { ComponentChildren, JSX } from 'preact';
import type { State } from '../../state/state.js';
import { Bits } from '../shared/Bits.js';
import { StateLink } from '../shared/StateLink.js';
import type { Remark } from './remarks.js';

export interface SceneProps {
  /** The scene's one idea, in a short paragraph. */
  text: ComponentChildren;
  /** Is undefined until the solver has answered. */
  remark: Remark | undefined;
  /** The solver is still working on the student's last action. */
  busy?: boolean;
  /** Does the student's next action for them. */
  showMe(): void;
  /** The same situation in the workbench. */
  workbench: Partial<State>;
  /** The figures and controls above the picture. */
  bar?: ComponentChildren;
  /** The picture. */
  children: ComponentChildren;
}

/** Sets a remark's codewords, its marked symbols and its variables in their own type. */
function typeset(text: string): ComponentChildren {
  const parts = text.replaceAll(' = ', '\u00a0=\u00a0').split(/(`[01]+`|\*\w\*|\b[Dn]\b)/);
  return parts.map((part, i) => {
    if (i % 2 === 0) return part;
    if (part.startsWith('*')) return <b key={i}>{part.slice(1, -1)}</b>;
    return part.startsWith('`') ? (
      <Bits key={i} word={part.slice(1, -1)} />
    ) : (
      <var key={i}>{part}</var>
    );
  });
}

/** What every scene has: a paragraph, a picture to act on, and a remark on what was done. */
export function Scene(props: SceneProps): JSX.Element {
  const { text, remark, busy, showMe, workbench, bar, children } = props;
  const open = remark && !remark.done;
  return (
    <>
      <p class="lesson-text">{text}</p>
      <p class={`lesson-remark ${remark?.done ? 'done' : ''}`} role="status">
        {remark && typeset(remark.text)}
      </p>
      <div class="lesson-figure" aria-busy={!remark || busy}>
        {bar && <div class="lesson-bar">{bar}</div>}
        {children}
      </div>
      {/* While presenting, a clicker presses this button until the scene is done, then Continue. */}
      <button
        type="button"
        class="lesson-show"
        data-step={open ? 'forward' : undefined}
        aria-disabled={!open}
        onClick={open && !busy ? showMe : undefined}
      >
        Show me
      </button>
      <StateLink class="lesson-open" to={workbench}>
        Open in the workbench
      </StateLink>
    </>
  );
}

export function Readout({
  name,
  children,
}: {
  name: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <p class="readout">
      <span>{name}</span> <strong>{children}</strong>
    </p>
  );
}
