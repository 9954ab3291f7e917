import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { EggGame } from '../../../../wasm/byHand.js';
import { unpack } from '../../../../wasm/packed.js';
import { useJob } from '../../../store/job.js';
import { ActionButton } from '../../../ui/ActionButton.js';
import { Bits } from '../../shared/Bits.js';
import type { Branch } from '../../shared/builder/branches.js';
import { Forest } from '../../shared/builder/Forest.js';
import { answersOf, onEggs } from '../remarks.js';
import { Readout, Scene } from '../Scene.js';
import { useNumbers } from '../solving.js';
import { treesOf, withPath } from '../trees.js';

const FLOORS = 10;
const EGGS = 2;

function Egg({ broken }: { broken: boolean }): JSX.Element {
  return (
    <svg class={broken ? 'egg broken' : 'egg'} viewBox="0 0 20 24" aria-hidden="true">
      <path d="M10 1.5C5.5 1.5 2 9 2 14.5a8 8 0 0 0 16 0C18 9 14.5 1.5 10 1.5Z" />
      {broken && <path d="m2.5 12 4 3 3.5-4 3.5 4 4-3" />}
    </svg>
  );
}

/** The floors from the top down. Those that are still in doubt can be chosen. */
function Building({ game, onDrop }: { game: EggGame; onDrop(floor: number): void }): JSX.Element {
  const { low, high } = game.standings.at(-1) ?? game.standings[0];
  const floors = Array.from({ length: FLOORS }, (_, i) => FLOORS - i);
  return (
    <ol class="building" aria-label="Floors">
      {floors.map((floor) => {
        const turn = game.standings.findIndex((standing) => standing.floor === floor);
        const known = floor < low ? 'survives' : floor >= high && 'breaks';
        return (
          <li key={floor}>
            <span class="muted">{known && (known === 'breaks' ? 'Too high' : 'Safe')}</span>
            <ActionButton
              class={known || ''}
              action={!known && game.ending === 'open' && (() => onDrop(floor))}
            >
              Floor {floor}
            </ActionButton>
            <span>
              {turn > 0 && (
                <>
                  <Egg broken={known === 'breaks'} /> Drop {turn}:{' '}
                  <Bits word={known === 'breaks' ? '1' : '0'} />
                </>
              )}
            </span>
          </li>
        );
      })}
    </ol>
  );
}

/** Writes its drop on each inner node. That is the highest floor on the side where the egg breaks. */
function withDrops(node: Branch): Branch {
  if (!node.zero || !node.one) return node;
  let highest = node.one;
  while (highest.zero) highest = highest.zero;
  return {
    ...node,
    note: `${highest.symbol}?`,
    zero: withDrops(node.zero),
    one: withDrops(node.one),
  };
}

/** The best search as a code, with the path that the student's answers took. */
function Outcomes({ answers }: { answers: string }): JSX.Element {
  const search = useJob('worstCase', { n: FLOORS + 1, maxOnes: EGGS, answers: '' });
  const figure = search.last.value?.output.figure;
  const symbols = (figure ? unpack(figure.symbols) : []).map((floor) =>
    Number(floor) > FLOORS ? 'none' : floor,
  );
  const roots = useMemo(() => {
    const trees = treesOf({ symbols }, figure ? unpack(figure.words).join() : '');
    return trees.roots.map((root) => withPath(withDrops(root), answers));
  }, [figure, answers]);
  return (
    <>
      <Forest label="Every outcome of the best search" roots={roots} symbols={symbols} />
      <p class="note" aria-busy={!figure}>
        “4?” is a drop from floor 4. A leaf names the lowest floor that breaks an egg.
      </p>
    </>
  );
}

export function Eggs(): JSX.Element {
  const [drops, drop, restart] = useNumbers('drops');
  const done = useJob('dropEggs', { floors: FLOORS, eggs: EGGS, drops }).last.value;
  const game = done?.output;
  const now = game?.standings.at(-1);
  const busy = done?.input.drops !== drops;
  const onCourse = game?.ending === 'open' && game.slip === null;
  return (
    <Scene
      text={
        <>
          The same limit appears in a puzzle. With 2 eggs, find the lowest floor that breaks an egg,
          if any does. Each drop gives one bit: 0 if the egg survives, and <b class="one">1</b> if
          it breaks.
        </>
      }
      remark={game && onEggs(game, FLOORS)}
      busy={busy}
      showMe={() => (onCourse && now ? drop(now.goodTo) : restart())}
      workbench={{
        view: 'game',
        wording: 'eggs',
        side: 'drop',
        floors: String(FLOORS),
        drops: drops.join(),
      }}
      bar={
        <>
          <Readout name="Eggs left">{now?.eggs}</Readout>
          <Readout name="Codeword">{game && <Bits word={answersOf(game) || '…'} />}</Readout>
          <ActionButton action={drops.length > 0 && restart}>Start again</ActionButton>
        </>
      }
    >
      {game?.ending === 'won' ? (
        <Outcomes answers={answersOf(game)} />
      ) : (
        game && <Building game={game} onDrop={(floor) => busy || drop(floor)} />
      )}
    </Scene>
  );
}
