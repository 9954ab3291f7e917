import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { CodeExercise, LengthsExercise } from '../../../../wasm/practice/records.js';
import { layOutForest } from '../../../drawing/forest.js';
import { count } from '../../../model/format.js';
import { useSize } from '../../../ui/useSize.js';
import { rootsOf } from '../../shared/builder/branches.js';
import { entriesOf } from '../../shared/builder/value.js';
import { PictureView } from '../../shared/PictureView.js';

interface Props {
  exercise: CodeExercise | LengthsExercise;
  title: string;
  note?: string | undefined;
  /** The tree as the editor stores it, so it may be unfinished or no prefix code. */
  value: string;
  /** The symbols to point out. */
  marked?: number[];
}

/** A student's tree or a right one, drawn as the editor draws it. */
export function AnswerTree({ exercise, title, note, value, marked = [] }: Props): JSX.Element {
  const { symbols } = exercise;
  const [frame, { width, height }] = useSize<HTMLDivElement>();
  const entries = entriesOf(value, symbols.length);
  const picture = useMemo(() => {
    const roots = rootsOf(entries, (i) => ({
      key: String(i),
      symbol: symbols[i],
      word: entries[i]?.word,
      tone: marked.includes(i) ? 'fault' : undefined,
      ...(exercise.type === 'lengths'
        ? { note: count(exercise.lengths[i] ?? 0, 'bit') }
        : { weight: exercise.weights[i] }),
    }));
    return layOutForest(roots, width, height);
  }, [exercise, value, marked.join(), width, height]);
  const leaves = entries.map(
    ({ word }, i) => `${symbols[i]} ${word ? `at ${[...word].join(' ')}` : 'not placed'}`,
  );
  return (
    <figure class="answer-tree scene">
      <figcaption>
        <b>{title}</b> <span class="note">{note}</span>
      </figcaption>
      <div ref={frame} class="scene fill">
        <PictureView picture={picture} label={title} description={`${leaves.join(', ')}.`} />
      </div>
    </figure>
  );
}
