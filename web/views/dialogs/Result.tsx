import type { JSX } from 'preact';
import { writeLink } from '../../links/link.js';
import { headingOf, TASK_NAMES } from '../../model/exercises.js';
import { type Progress, solvedIn } from '../../model/progress.js';
import { useStore } from '../../store/store.js';
import { CopyBox } from '../../ui/CopyBox.js';

function summaryOf(progress: Progress): string[] {
  const { tasks } = progress;
  const solved = tasks
    .filter(({ best }) => best > 0)
    .map(({ type, best }) => `${TASK_NAMES[type]} (level ${best})`);
  return [`${solvedIn(progress)} of ${tasks.length} solved`, solved.join(', ')];
}

/** A student's result as a text to paste into a message. The page itself sends nothing. */
export function Result(): JSX.Element {
  const { state, practice, home } = useStore();
  const [score, solved] = summaryOf(practice.progress.value as Progress);
  const link = home.value && writeLink({ ...state.value, embed: '0', theme: 'auto' }, undefined);
  const lines = [`${headingOf(state.value.heading)}: ${score}.`, solved, link && home.value + link];
  return (
    <>
      <p>
        Copy this text, and paste it into an email to your lecturer or into your course’s form.
        {link && ' The link in it shows your work as it is now.'}
      </p>
      <CopyBox label="Your result" text={lines.filter(Boolean).join('\n')} />
    </>
  );
}
