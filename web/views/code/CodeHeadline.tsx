import type { JSX } from 'preact';
import type { Built } from '../../store/results.js';
import { Headline } from '../../ui/Headline.js';
import { useShell } from '../shared/shell.js';
import { proofOf } from '../shared/summary.js';
import { headlineOf } from './headlineText.js';

export function CodeHeadline({ built }: { built: Built }): JSX.Element {
  const { show } = useShell();
  const { sentence, ...figures } = headlineOf(built);
  return (
    <Headline {...figures} badge={proofOf(built.output)} onBadge={() => show('Proof')}>
      {sentence}
    </Headline>
  );
}
