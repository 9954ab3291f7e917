import type { JSX } from 'preact';
import { useStore } from '../../store/store.js';
import { Segmented } from '../../ui/Segmented.js';
import { Offered, Workbench } from '../shared/Workbench.js';
import { useAverageCase } from './useAverageCase.js';
import { useWorstCase } from './useWorstCase.js';

const GOALS = { worst: 'Worst case', average: 'On average' };
const QUESTIONS = { comparison: 'Greater than?', membership: 'One of these?' };

export function GameView(): JSX.Element {
  const { state, edit, visit } = useStore();
  const { game } = state.value;
  const choice = (
    <Offered control="kind">
      <div class="group kind">
        <Segmented
          label="Fewest questions"
          options={GOALS}
          value={game === 'worst' ? game : 'average'}
          onChange={(goal) => visit({ game: goal === 'worst' ? goal : 'comparison' })}
        />
        {game !== 'worst' && (
          <Segmented
            label="Kind of question"
            options={QUESTIONS}
            value={game}
            onChange={(game) => edit({ game })}
          />
        )}
      </div>
    </Offered>
  );
  const worst = useWorstCase();
  const average = useAverageCase();
  return <Workbench {...(game === 'worst' ? worst : average)} kind={choice} />;
}
