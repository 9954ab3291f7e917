// Where an answer is put together, for each type of task.

import type { JSX } from 'preact';
import { count, formatShort } from '../../model/format.js';
import { TreeBuilder } from '../shared/builder/TreeBuilder.js';
import { EggDrop } from '../shared/eggs/EggDrop.js';
import { DecodeWork } from './DecodeWork.js';
import { FIELD, listWeights, type WorkProps } from './drafts.js';
import { TableWork } from './TableWork.js';

function CodeWork({ exercise, draft: [value = '', ...claim], onDraft }: WorkProps): JSX.Element {
  const { symbols = [], weights, kind, maxOnes, lengths } = exercise;
  return (
    <TreeBuilder
      symbols={symbols}
      weights={weights}
      alphabetic={kind === 'alphabetic'}
      maxOnes={maxOnes}
      notes={lengths?.map((length) => count(length, 'bit'))}
      value={value}
      onChange={(next) => onDraft([next, ...claim])}
    >
      {weights?.some((weight) => Number(formatShort(weight)) !== weight) && (
        <p class="note">{listWeights(exercise)}</p>
      )}
      {lengths && (
        <div class="row claim">
          <label>
            <input
              type="checkbox"
              checked={claim.length > 0}
              onChange={() => onDraft(claim.length > 0 ? [value] : [value, ''])}
            />{' '}
            No code exists
          </label>
          {claim.length === 0 && <p class="note">Lengthen puts a 0 in front of a chosen tree.</p>}
          {claim.length > 0 && (
            <label>
              The nodes run out at length{' '}
              <input
                {...FIELD}
                inputMode="numeric"
                value={claim[0]}
                onInput={(event) => onDraft([value, event.currentTarget.value])}
              />
            </label>
          )}
        </div>
      )}
    </TreeBuilder>
  );
}

function EggsWork({
  exercise: { floors = 0, maxOnes = 0 },
  draft,
  onDraft,
}: WorkProps): JSX.Element {
  return (
    <EggDrop
      floors={floors}
      eggs={maxOnes}
      drops={draft.map(Number)}
      onChange={(drops) => onDraft(drops.map(String))}
    />
  );
}

const WORKS: Record<string, typeof CodeWork> = {
  table: TableWork,
  decode: DecodeWork,
  eggs: EggsWork,
};

export function Work(props: WorkProps): JSX.Element {
  const Own = WORKS[props.exercise.type] ?? CodeWork;
  return <Own {...props} />;
}
