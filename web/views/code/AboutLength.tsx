// The steps, the comparisons and the proof concern length alone. These wrappers say so whenever the
// page minimizes something else, and offer a way to switch.

import type { ComponentChildren, JSX, TargetedMouseEvent } from 'preact';
import { lengthRules } from '../../model/rules.js';
import { offers } from '../../state/state.js';
import { useJob } from '../../store/job.js';
import type { Built } from '../../store/results.js';
import { useStore } from '../../store/store.js';
import { Progress } from '../../ui/Progress.js';
import { Result } from '../shared/Result.js';

function SwitchToLength({ look = '' }: { look?: string }): JSX.Element {
  const { edit, state } = useStore();
  const onClick = ({ currentTarget }: TargetedMouseEvent<HTMLElement>): void => {
    // The button is about to disappear, so the focus moves to the part of the page that held it.
    currentTarget.closest<HTMLElement>('dialog, #stage')?.focus();
    edit({ minimize: 'length', step: state.value.step });
  };
  return (
    <button type="button" class={look} onClick={onClick}>
      Minimise only the length
    </button>
  );
}

interface Props {
  built: Built;
  Scene(props: { built: Built }): JSX.Element;
}

/** Shows a scene for the shortest code, whatever the objective is. */
export function AboutLength({ built, Scene }: Props): JSX.Element {
  const { state } = useStore();
  const { table, rules } = built.input;
  const job = useJob('build', rules.minimize && { table, rules: lengthRules(rules) });
  if (!rules.minimize) return <Scene built={built} />;
  const shortest = job.last.value;
  return (
    <div class="scene">
      <p class="note">
        This tab is about length only, so its tree may differ from the one in the Code tab.{' '}
        {offers(state.value, 'limits') && <SwitchToLength look="link" />}
      </p>
      <Progress job={job} doing="Building the shortest code" />
      <Result jobs={[job]}>{shortest && <Scene built={shortest} />}</Result>
    </div>
  );
}

/** Shows the proof if the objective is length, and otherwise says why there is none. */
export function ProofOfLength({ children }: { children: ComponentChildren }): JSX.Element {
  const { build } = useStore();
  if (!build.current?.input.rules.minimize) return <>{children}</>;
  return (
    <>
      <p>
        The solver’s exact search found no better code for what you chose to minimise. You can also
        save a script that checks a code by itself, but that script is about length only. It does
        not check the ones or the sending cost.
      </p>
      <p>
        <SwitchToLength />
      </p>
    </>
  );
}
