import type { JSX } from 'preact';
import { EXERCISE_TYPES } from '../../../wasm/practice/catalog.js';
import type { ExerciseType } from '../../../wasm/types.js';
import { fieldsOf } from '../../links/fields.js';
import { TASK_NAMES } from '../../model/exercises.js';
import { count } from '../../model/format.js';
import { sourceOf } from '../../state/request.js';
import { OWN_KEYS, type State } from '../../state/state.js';
import { taskSetOf } from '../../state/taskSet.js';
import { useJob } from '../../store/job.js';
import { type Store, useStore } from '../../store/store.js';
import { Mistake } from '../../ui/Mistake.js';
import { Segmented } from '../../ui/Segmented.js';

const LEVEL_NAMES = { 1: 'Level 1', 2: 'Level 2', 3: 'Level 3' };

/**
 * What was chosen before a box was unticked. Ticking it again then gives the same assignment as
 * before, and so brings back the work on it.
 */
const before: { types: ExerciseType[]; seed?: string } = { types: [] };

function toggled(types: ExerciseType[], type: ExerciseType): ExerciseType[] {
  const continues = before.types.filter((each) => types.includes(each)).join() === types.join();
  if (!continues) before.types = types;
  if (!before.types.includes(type)) before.types = [...before.types, type];
  return before.types.filter((each) => types.includes(each) !== (each === type));
}

/** The state to pass on. An assignment goes without the sender's work or a seed drawn for them. */
export function passedOn({ state, practice }: Store): State {
  if (state.value.view !== 'practice') return state.value;
  const seed = practice.progress.value?.drawn ? '' : state.value.seed;
  return { ...state.value, seed, progress: '' };
}

/** A lecturer's choices. They change the view behind the dialog, so it shows what students get. */
export function SetFields(): JSX.Element {
  const store = useStore();
  const set = passedOn(store);
  const { types } = taskSetOf(set);
  const progress = store.practice.progress.value;
  const table = useJob('read', sourceOf(set)).current?.output;
  const fields = table && fieldsOf({ ...set, view: 'build' }, table);
  const inUse = fields && new Map([...fields].filter(([key]) => OWN_KEYS.includes(key)));
  // Not every type suits every table, and the lecturer should hear of it before the class does.
  const trial = useJob('sheet', set.own && { state: set, seed: 0, variants: 1 });

  const choose = (change: Partial<State>): void => store.visit({ ...set, ...change });
  const toggle = (type: ExerciseType): void => choose({ tasks: toggled(types, type).join() });
  const toggleSeed = (): void => {
    const given = set.seed;
    choose({ seed: given ? '' : (before.seed ?? String(progress?.seed)) });
    if (given) before.seed = given;
  };
  return (
    <>
      <fieldset class="row">
        <legend>Tasks</legend>
        {EXERCISE_TYPES.map((type) => (
          <label key={type}>
            <input
              type="checkbox"
              checked={types.includes(type)}
              disabled={types.every((each) => each === type)}
              onChange={() => toggle(type)}
            />{' '}
            {TASK_NAMES[type]}
          </label>
        ))}
      </fieldset>
      <div class="row titled">
        <input
          type="text"
          aria-label="Title"
          placeholder="Title"
          maxLength={100}
          value={set.heading}
          onInput={(event) => store.edit({ heading: event.currentTarget.value })}
        />
        <Segmented
          label="Level of the assignment"
          options={LEVEL_NAMES as Record<State['level'], string>}
          value={set.level}
          onChange={(level) => choose({ level })}
        />
      </div>
      <fieldset class="row" aria-label="Variants">
        <label>
          <input type="checkbox" checked={set.seed !== ''} onChange={toggleSeed} /> The same
          variants for everyone
        </label>
        <label>
          <input
            type="checkbox"
            checked={Boolean(set.own)}
            disabled={!set.own && !inUse}
            onChange={() => choose({ own: set.own ? undefined : inUse })}
          />{' '}
          {set.own || !table
            ? 'On my own table'
            : `On my own table, from Build a code (${count(table.weights.length, 'symbol')}, D = ${set.ones || 'none'})`}
        </label>
      </fieldset>
      <Mistake message={trial.failure?.message} />
    </>
  );
}
