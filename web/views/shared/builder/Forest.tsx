import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { type ForestPicture, layOutForest, type Place } from '../../../drawing/forest.js';
import { titleOf } from '../../../drawing/forestNode.js';
import { line, type Point } from '../../../drawing/shapes.js';
import { formatNumber } from '../../../model/format.js';
import { visibleName } from '../../../model/visibleName.js';
import { type Size, useSize } from '../../../ui/useSize.js';
import { PictureView } from '../PictureView.js';
import { SvgLabel } from '../SvgLabel.js';
import { useShell } from '../shell.js';
import type { Branch } from './branches.js';
import { useDrag } from './useDrag.js';

/** How the nodes of a forest answer the user. */
export interface Handling {
  choices: Branch[];
  chosen?: Branch | undefined;
  /** Each of these two may return the key of the node that gets the focus next. */
  onChoose(node: Branch): string | undefined;
  onDrop?: ((node: Branch, target: Branch) => string | undefined) | undefined;
  accepts?(node: Branch, target: Branch): boolean;
}

interface Props {
  label: string;
  roots: Branch[];
  symbols: readonly string[];
  /** Without this the forest is only a picture. */
  handling?: Handling;
}

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };
/** Below this scale a node would be too small to tap, so the picture scrolls. */
const LEAST_SCALE = 0.8;
/** A dragged node lands on the nearest node within this distance. */
const REACH = 34;
const COMFORTABLE = { width: 460, height: 290 };
const NOWHERE: Place = { x: 0, y: 0, width: 0, height: 0 };

/** In a large box of a fixed size, the forest is laid out for a smaller one and then enlarged. */
function pictureOf(roots: Branch[], { width, height }: Size): ForestPicture {
  if (height === undefined) return layOutForest(roots, width);
  const scale = Math.max(1, Math.min(width / COMFORTABLE.width, height / COMFORTABLE.height));
  return layOutForest(roots, width / scale, height / scale);
}

function nameOf({ members, weight, path }: Branch, symbols: readonly string[]): string {
  const names = members.map((i) => visibleName(symbols[i] ?? '').text).join(' + ');
  const sum = weight !== undefined && `weight ${formatNumber(weight)}`;
  return [names, sum, path && `at ${path}`].filter(Boolean).join(', ');
}

function around({ x, y, width, height }: Place, margin: number): Place & { rx: number } {
  const [wide, high] = [width + 2 * margin, height + 2 * margin];
  return { x: x - wide / 2, y: y - high / 2, width: wide, height: high, rx: 5 + margin };
}

function Ghost({ node, from, to }: { node: Branch; from: Place; to: Point }): JSX.Element {
  return (
    <g class="ghost">
      <path d={line(from, to)} />
      <rect class="shape" {...around({ ...from, x: to.x, y: to.y }, 0)} />
      <SvgLabel label={{ ...titleOf(node), anchor: 'middle', x: to.x, y: to.y }} />
    </g>
  );
}

/** A picture of trees, with a button on each node that can be chosen or dragged. */
export function Forest({ label, roots, symbols, handling }: Props): JSX.Element {
  const [frame, room] = useSize<HTMLDivElement>();
  const picture = useMemo(() => pictureOf(roots, room), [roots, room]);
  const placeOf = (node: Branch): Place => picture.places.get(node.key) ?? NOWHERE;
  const { choices = [], chosen, accepts, onDrop } = handling ?? {};
  const { presenting } = useShell();

  // Tab stops at one node. A move may take away the very button that was pressed.
  const [current, setCurrent] = useState('');
  const stop = choices.find(({ key }) => key === current) ?? choices[0];
  const acted = useRef(false);
  const focusOn = (key: string): void => {
    acted.current = true;
    setCurrent(key);
  };
  useLayoutEffect(() => {
    if (!acted.current || stop?.key !== current) return;
    acted.current = false;
    const button = frame.current?.querySelector<SVGElement>('.choice[tabindex="0"]');
    button?.focus({ preventScroll: !frame.current?.querySelector(':focus-visible') });
  });

  const targetAt = (node: Branch, at: Point): Branch | undefined => {
    const distance = (to: Branch): number => Math.hypot(placeOf(to).x - at.x, placeOf(to).y - at.y);
    const [nearest] = choices.toSorted((a, b) => distance(a) - distance(b));
    return nearest && distance(nearest) < REACH && accepts?.(node, nearest) ? nearest : undefined;
  };
  const choose = (node: Branch): void => focusOn(handling?.onChoose(node) ?? node.key);
  const drop = (node: Branch, at: Point): void => {
    const target = targetAt(node, at);
    // A finger that slipped without leaving its node has still tapped it.
    const slipped = Math.hypot(placeOf(node).x - at.x, placeOf(node).y - at.y) < REACH / 2;
    if (target) focusOn(onDrop?.(node, target) ?? node.key);
    else if (slipped) choose(node);
  };
  const { drag, handlersFor } = useDrag(choose, onDrop && drop);
  const held = drag?.item ?? chosen;
  const landing = drag && targetAt(drag.item, drag.at);
  const answerOf = (node: Branch): string => {
    if (!held || !accepts || node === held) return '';
    return accepts(held, node) ? 'target' : 'refusing';
  };

  const onKeyDown = (event: KeyboardEvent, node: Branch): void => {
    const step = STEPS[event.key];
    const letsGo = event.key === 'Escape' && onDrop && !presenting && chosen;
    if (event.altKey || !(step || letsGo || event.key === 'Enter' || event.key === ' ')) return;
    event.preventDefault();
    event.stopPropagation();
    if (step) focusOn((choices[choices.indexOf(node) + step] ?? node).key);
    else choose(letsGo || node);
  };

  const buttons = choices.map((node) => (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button
    <rect
      key={node.key}
      class={`choice ${answerOf(node)} ${node === landing ? 'landing' : ''}`}
      role="button"
      tabindex={node === stop ? 0 : -1}
      aria-label={nameOf(node, symbols)}
      aria-description={node.tone === 'fault' ? 'Its codeword is forbidden.' : undefined}
      aria-pressed={node === held}
      {...around(placeOf(node), 2)}
      {...handlersFor(node)}
      onKeyDown={(event) => onKeyDown(event, node)}
    />
  ));
  return (
    <div
      ref={frame}
      class={`forest ${onDrop ? 'movable' : ''}`}
      style={{ '--least': `${picture.height * LEAST_SCALE}px` }}
    >
      <PictureView picture={picture} label={label}>
        {handling && (
          <>
            {buttons}
            {drag && <Ghost node={drag.item} from={placeOf(drag.item)} to={drag.at} />}
          </>
        )}
      </PictureView>
    </div>
  );
}
