import type { JSX } from 'preact';
import type { Done } from '../../store/job.js';
import { useStore } from '../../store/store.js';
import { splitList } from '../../tasks/typedLists.js';
import { EggDrop } from '../shared/eggs/EggDrop.js';

/** The game with the roles changed: the user drops the eggs. */
export function EggStage({ game: { input } }: { game: Done<'worstCase'> }): JSX.Element {
  const { state, edit } = useStore();
  return (
    <EggDrop
      floors={input.n - 1}
      eggs={input.maxOnes ?? Infinity}
      drops={splitList(state.value.drops).filter(Boolean).map(Number)}
      onChange={(drops) => edit({ drops: drops.join() })}
      coach
    />
  );
}
