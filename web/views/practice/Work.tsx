// Where an answer is put together, for each type of task.

import type { JSX } from 'preact';
import type {
  CodeExercise,
  EggsExercise,
  LengthsExercise,
} from '../../../wasm/practice/records.js';
import { count, formatShort } from '../../model/format.js';
import { TreeBuilder } from '../shared/builder/TreeBuilder.js';
import { EggDrop } from '../shared/eggs/EggDrop.js';
import { DecodeWork } from './DecodeWork.js';
import { FIELD, listWeights, type WorkProps } from './drafts.js';
import { TableWork } from './TableWork.js';

function CodeWork({
  exercise,
  draft: [value = ''],
  onDraft,
}: WorkProps<CodeExercise>): JSX.Element {
  const { symbols, weights, kind, maxOnes } = exercise;
  return (
    <TreeBuilder
      symbols={symbols}
      weights={weights}
      alphabetic={kind === 'alphabetic'}
      maxOnes={maxOnes}
      value={value}
      onChange={(next) => onDraft([next])}
    >
      {weights.some((weight) => Number(formatShort(weight)) !== weight) && (
        <p class="note">{listWeights(exercise)}</p>
      )}
    </TreeBuilder>
  );
}

function LengthsWork({
  exercise,
  draft: [value = '', ...claim],
  onDraft,
}: WorkProps<LengthsExercise>): JSX.Element {
  const saysNoCode = claim.length > 0;
  return (
    <TreeBuilder
      symbols={exercise.symbols}
      maxOnes={exercise.maxOnes}
      notes={exercise.lengths.map((length) => count(length, 'bit'))}
      value={value}
      onChange={(next) => onDraft([next, ...claim])}
    >
      <div class="row claim">
        <label>
          <input
            type="checkbox"
            checked={saysNoCode}
            onChange={() => onDraft(saysNoCode ? [value] : [value, ''])}
          />{' '}
          No code exists
        </label>
        {saysNoCode ? (
          <label>
            The smallest L is{' '}
            <input
              {...FIELD}
              inputMode="numeric"
              value={claim[0]}
              onInput={(event) => onDraft([value, event.currentTarget.value])}
            />
          </label>
        ) : (
          <p class="note">Lengthen adds a 0 to the start of each codeword in the chosen tree.</p>
        )}
      </div>
    </TreeBuilder>
  );
}

function EggsWork({ exercise, draft, onDraft }: WorkProps<EggsExercise>): JSX.Element {
  return (
    <EggDrop
      floors={exercise.floors}
      eggs={exercise.maxOnes}
      drops={draft.map(Number)}
      onChange={(drops) => onDraft(drops.map(String))}
    />
  );
}

export function Work({ exercise, ...props }: WorkProps): JSX.Element {
  switch (exercise.type) {
    case 'huffman':
    case 'ones':
    case 'alphabetic':
      return <CodeWork exercise={exercise} {...props} />;
    case 'lengths':
      return <LengthsWork exercise={exercise} {...props} />;
    case 'table':
      return <TableWork exercise={exercise} {...props} />;
    case 'decode':
      return <DecodeWork exercise={exercise} {...props} />;
    case 'eggs':
      return <EggsWork exercise={exercise} {...props} />;
  }
}
