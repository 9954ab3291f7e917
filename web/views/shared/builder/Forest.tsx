import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { layOutForest } from '../../../drawing/forest.js';
import { useWidth } from '../../../ui/useWidth.js';
import { PictureView } from '../PictureView.js';
import { type Branch, choicesIn } from './moves.js';

interface Props {
  roots: Branch[];
  chosen: Branch | undefined;
  /** The key of the node that Tab stops at. The focus follows it while it is in the picture. */
  current: string;
  nameOf(node: Branch): string;
  onMove(key: string): void;
  onChoose(node: Branch): void;
}

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };
/** Below this scale a node would be too small to tap, so the picture scrolls. */
const LEAST_SCALE = 0.8;

/** The builder's picture, with a button on each node that can be chosen. */
export function Forest({ roots, chosen, current, nameOf, onMove, onChoose }: Props): JSX.Element {
  const [frame, room] = useWidth<HTMLDivElement>();
  const picture = useMemo(() => layOutForest(roots, room), [roots, room]);
  const choices = roots.flatMap(choicesIn);
  const stop = choices.find(({ key }) => key === current) ?? choices[0];

  // A join takes away the very button that was pressed.
  const acted = useRef(false);
  useLayoutEffect(() => {
    if (!acted.current || stop?.key !== current) return;
    acted.current = false;
    frame.current?.querySelector<SVGElement>('.choice[tabindex="0"]')?.focus();
  });
  const choose = (node: Branch): void => {
    acted.current = true;
    onChoose(node);
  };
  const onKeyDown = (event: KeyboardEvent, node: Branch): void => {
    const step = STEPS[event.key];
    if (event.altKey || !(step || event.key === 'Enter' || event.key === ' ')) return;
    event.preventDefault();
    event.stopPropagation();
    const next = step ? choices[choices.indexOf(node) + step] : undefined;
    if (!step) choose(node);
    if (!next) return;
    acted.current = true;
    onMove(next.key);
  };

  return (
    <div ref={frame} class="forest" style={{ '--least': `${picture.height * LEAST_SCALE}px` }}>
      <PictureView picture={picture} label="Your tree">
        {choices.map((node) => {
          const { x = 0, y = 0, width = 0, height = 0 } = picture.places.get(node.key) ?? {};
          return (
            // biome-ignore lint/a11y/useSemanticElements: SVG has no button
            <rect
              key={node.key}
              class="choice"
              role="button"
              tabindex={node === stop ? 0 : -1}
              aria-label={nameOf(node)}
              aria-pressed={node === chosen}
              x={x - width / 2 - 2}
              y={y - height / 2 - 2}
              width={width + 4}
              height={height + 4}
              rx={7}
              onClick={() => choose(node)}
              onKeyDown={(event) => onKeyDown(event, node)}
            />
          );
        })}
      </PictureView>
    </div>
  );
}
