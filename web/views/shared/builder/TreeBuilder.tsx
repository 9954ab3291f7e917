import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { ActionButton } from '../../../ui/ActionButton.js';
import { CodewordFields } from './CodewordFields.js';
import { Forest } from './Forest.js';
import { hintFor, type Tool } from './hints.js';
import { lengthen, separate, swap } from './moves.js';
import { ToolChoice } from './ToolChoice.js';
import { type Edited, useEditor } from './useEditor.js';

interface Props extends Edited {
  /** Is shown in place of the tree, such as the answer. */
  instead?: ComponentChildren;
  /** Stands under the editor's buttons, such as a verdict. */
  children?: ComponentChildren;
}

/** The tree editor with all of its moves, and a field for each codeword. */
export function TreeBuilder(props: Props): JSX.Element {
  const { symbols, alphabetic = false, value } = props;
  const [picked, pick] = useState<Tool>('exchange');
  // An exchange would put the symbols out of order.
  const tool = alphabetic ? 'move' : picked;
  const editor = useEditor(props, tool);
  const { roots, handling, commit } = editor;
  const { chosen } = handling;
  const joined = chosen?.symbol === undefined ? chosen : undefined;

  return (
    <div class="builder fill">
      {props.instead ? (
        <div class="instead scene">{props.instead}</div>
      ) : (
        <Forest label="Your tree" roots={roots} symbols={symbols} handling={handling} />
      )}
      <div class="builder-bar">
        <div class="row moves" inert={Boolean(props.instead)}>
          <div class="next-move">
            <p class="note" aria-live="polite">
              {hintFor(roots, chosen, tool, alphabetic)}
            </p>
            {!alphabetic && value !== '' && <ToolChoice value={tool} onChange={pick} />}
          </div>
          {props.notes && (
            <ActionButton
              action={
                chosen?.path === '' &&
                (() => commit(lengthen(editor, chosen), { chosen: `${chosen.key}^` }))
              }
            >
              Lengthen
            </ActionButton>
          )}
          {!alphabetic && (
            <ActionButton action={joined && (() => commit(swap(editor, joined)))}>
              Swap
            </ActionButton>
          )}
          <ActionButton action={joined && (() => commit(separate(editor, joined)))}>
            Separate
          </ActionButton>
          <ActionButton action={editor.undo}>Undo</ActionButton>
          <ActionButton action={value !== '' && (() => commit([]))}>Clear</ActionButton>
        </div>
        {props.children}
      </div>
      <CodewordFields
        symbols={symbols}
        words={editor.entries.map(({ word }) => word)}
        notes={props.notes}
        faults={editor.faults}
        onChange={(typed, run) =>
          commit(
            typed.map((word) => ({ word, tree: 'typed' })),
            { run },
          )
        }
      />
    </div>
  );
}
