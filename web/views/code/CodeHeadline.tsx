import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { Built } from '../../store/results.js';
import { useStore } from '../../store/store.js';
import { Headline } from '../../ui/Headline.js';
import { useShell } from '../shared/shell.js';
import { describeLimits, proofOf } from '../shared/summary.js';
import { headlineOf } from './headlineText.js';
import { Revealed } from './revealed.js';

export function CodeHeadline({ built }: { built: Built }): JSX.Element {
  const { show, presenting } = useShell();
  const { sentence, ...figures } = headlineOf(built);
  const revealed = useContext(Revealed).value;
  const { tab } = useStore().state.value;
  if (presenting && tab === 'yours' && !revealed) {
    return (
      <Headline value="?" unit={figures.unit} facts={{}}>
        Find the best {built.input.rules.kind} code {describeLimits(built.input.rules)}.
      </Headline>
    );
  }
  return (
    <Headline {...figures} badge={proofOf(built.output)} onBadge={() => show('Proof')}>
      {sentence}
    </Headline>
  );
}
