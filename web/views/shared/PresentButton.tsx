import type { JSX } from 'preact';
import { useShell } from './shell.js';

export function PresentButton(): JSX.Element {
  const { presenting, present } = useShell();
  return (
    <button type="button" class="present" onClick={() => present(!presenting)}>
      {presenting ? 'Leave' : 'Present'}
    </button>
  );
}
