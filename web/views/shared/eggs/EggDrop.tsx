import type { JSX } from 'preact';
import { useId, useMemo, useState } from 'preact/hooks';
import type { EggRequest } from '../../../../wasm/byHand.js';
import { layOutTower } from '../../../drawing/tower.js';
import { count, formatNumber } from '../../../model/format.js';
import { wholeNumber } from '../../../state/request.js';
import { useJob } from '../../../store/job.js';
import { ActionButton } from '../../../ui/ActionButton.js';
import { faulty, Mistake } from '../../../ui/Mistake.js';
import { useWidth } from '../../../ui/useWidth.js';
import { PictureView } from '../PictureView.js';
import { describeEnding, describeStanding } from './wording.js';

interface Props extends EggRequest {
  onChange(drops: number[]): void;
  /** Whether to tell the fewest drops, and to name a drop that made them impossible. */
  coach?: boolean;
}

/** The user drops the eggs, and the core answers as an opponent. */
export function EggDrop({ floors, eggs, drops, onChange, coach = false }: Props): JSX.Element {
  const id = useId();
  const [frame, room] = useWidth<HTMLDivElement>();
  // A job tells arrays apart by identity.
  const steady = useMemo(() => drops, [drops.join()]);
  const job = useJob('dropEggs', { floors, eggs, drops: steady });
  const last = job.last.value;
  const picture = useMemo(
    () => last && layOutTower(last.output.standings, last.input.floors, room),
    [last, room],
  );
  const now = last?.output.standings.at(-1);
  const made = job.current ? job.current.output.standings.length - 1 : drops.length;
  const open = last?.output.ending === 'open' && !job.failure;

  const [typed, setTyped] = useState('');
  const [refused, setRefused] = useState(false);
  const floor = wholeNumber(typed);
  const mistake = refused ? `Choose a floor from 1 to ${formatNumber(floors)}.` : undefined;
  const enter = (text: string): void => {
    setTyped(text);
    setRefused(false);
  };
  const drop = (): void => {
    if (floor >= 1 && floor <= floors) {
      onChange([...drops, floor]);
      enter('');
    } else {
      setRefused(true);
    }
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    if (open) drop();
  };
  const entry = {
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) =>
      enter(currentTarget.value),
    onKeyDown,
  };

  return (
    <div ref={frame} class="eggs scene fill">
      {last && now && (
        <div role="status">
          <p class="prompt">{describeStanding(now, last.input.floors)}</p>
          <p class="note">
            {count(last.output.standings.length - 1, 'drop')} so far
            {now.eggs < Infinity && `, ${count(now.eggs, 'egg')} left`}.{' '}
            <b>{describeEnding(last.output, coach)}</b>
          </p>
        </div>
      )}
      <div class="row">
        <label for={`${id}-floor`}>Floor</label>
        <input
          id={`${id}-floor`}
          type="text"
          inputMode="numeric"
          value={typed}
          {...entry}
          {...faulty(id, mistake)}
        />
        <input
          type="range"
          aria-label="Height of the drop"
          min={now?.low}
          max={(now?.high ?? 1) - 1}
          value={floor || now?.low}
          aria-disabled={!open}
          {...entry}
        />
        <ActionButton class="primary" action={open && drop}>
          Drop
        </ActionButton>
        <ActionButton action={made > 0 && (() => onChange(drops.slice(0, made - 1)))}>
          Undo
        </ActionButton>
        <ActionButton action={made > 0 && (() => onChange([]))}>Restart</ActionButton>
      </div>
      <Mistake id={id} message={mistake ?? job.failure?.message} />
      {picture && <PictureView picture={picture} label="Your drops" />}
      <p class="note">
        Each bar covers the floors that were unknown before a drop. A dot means that the egg
        survived, and a cross means that it broke.
      </p>
    </div>
  );
}
