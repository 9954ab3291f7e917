import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { TeachingTable } from '../../state/teachingTables.js';
import { ActionButton } from '../../ui/ActionButton.js';
import { Forest } from '../shared/builder/Forest.js';
import { hintFor, type Tool } from '../shared/builder/hints.js';
import { ToolChoice } from '../shared/builder/ToolChoice.js';
import { useEditor } from '../shared/builder/useEditor.js';
import type { Remark } from './remarks.js';
import { Scene, type SceneProps } from './Scene.js';
import { inWorkbench } from './solving.js';
import { withMark } from './trees.js';

interface Props extends Pick<SceneProps, 'text' | 'remark' | 'busy' | 'showMe'> {
  table: TeachingTable;
  maxOnes: number;
  /** Is undefined until the solver has given the tree to start from. */
  value: string | undefined;
  onChange(value: string): void;
  /** The first is chosen at the start. */
  tools: [Tool] | [Tool, Tool];
  readout: ComponentChildren;
  /** The codeword of a leaf that the remarks speak of. */
  marked?: string;
}

/** A scene whose picture is the tree editor. */
export function EditorScene({
  table,
  maxOnes,
  value,
  onChange,
  tools,
  readout,
  marked,
  ...scene
}: Props): JSX.Element {
  const [tool, setTool] = useState(tools[0]);
  const { roots, handling, undo } = useEditor(
    { ...(value === undefined ? { symbols: [] } : table), maxOnes, value: value ?? '', onChange },
    tool,
  );
  const shown = useMemo(() => roots.map((root) => withMark(root, marked)), [roots, marked]);
  const hint: Remark | undefined = handling.chosen && {
    text: hintFor(roots, handling.chosen, tool, false),
    done: false,
  };
  return (
    <Scene
      {...scene}
      // In a single tree a hint replaces the task. While joining, the task itself says what is next.
      remark={(roots.length === 1 && hint) || scene.remark}
      workbench={inWorkbench(table, { tab: 'yours', ones: String(maxOnes), code: value ?? '' })}
      bar={
        <>
          {readout}
          {tools.length > 1 && <ToolChoice value={tool} onChange={setTool} />}
          <ActionButton action={undo}>Undo</ActionButton>
        </>
      }
    >
      <Forest label="Your tree" roots={shown} symbols={table.symbols} handling={handling} />
    </Scene>
  );
}
