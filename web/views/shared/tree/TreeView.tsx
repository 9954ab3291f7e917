import { type Signal, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { CodeTree } from '../../../drawing/codeTree.js';
import { describeNode } from '../../../drawing/describe.js';
import {
  close,
  firstOpened,
  type Opened,
  open,
  openTo,
  type Shown,
  shownTree,
  wholeUpTo,
} from '../../../drawing/fold.js';
import { respond } from '../../../drawing/keys.js';
import { layOut, type Mark } from '../../../drawing/layout.js';
import type { Figure } from '../../../model/figure.js';
import { useWidth } from '../../../ui/useWidth.js';
import { TreeCaption } from './TreeCaption.js';
import { TreeMark } from './TreeMark.js';
import { useZoom } from './useZoom.js';

interface Props {
  figure: Figure;
  label: string;
  /** The path that is lit. Give one to share it with a table. */
  pointed?: Signal<string | undefined>;
  /** A path that is opened, and lit while nothing is pointed at. */
  trail?: string | undefined;
  /** Draws only these nodes, each where it stands in the whole tree. */
  only?: ((path: string) => boolean) | undefined;
}

const OPEN_ALL_UP_TO = 300;

export function TreeView({ figure, label, pointed: shared, trail, only }: Props): JSX.Element {
  const own = useSignal<string>();
  const pointed = shared ?? own;
  const [frame, width] = useWidth<HTMLDivElement>();
  const svg = useRef<SVGSVGElement>(null);
  const { words, symbols, weights, asks } = figure;
  const tree = useMemo(
    () => new CodeTree({ words, symbols, weights, asks }),
    [words, symbols, weights, asks],
  );

  const [folding, setFolding] = useState<{ first: Opened; opened: Opened }>();
  const first = useMemo(() => openTo(firstOpened(tree), trail ?? ''), [tree, trail]);
  const opened = folding?.first === first ? folding.opened : first;
  const large = tree.root.to > wholeUpTo(tree);
  const scene = useMemo(() => {
    // Folding must not turn the picture, so the first one decides which way it lies.
    const start = layOut(tree, shownTree(tree, first), width, large);
    return opened === first ? start : layOut(tree, shownTree(tree, opened), width, start.sideways);
  }, [tree, first, opened, width, large]);
  const marks = only ? scene.marks.filter((mark) => only(mark.node.path)) : scene.marks;

  const scale = Math.min(1, width / scene.width);
  const left = (width - scene.width * scale) / 2;
  const height = Math.ceil(scene.height * scale);
  const zoom = useZoom(svg, width, height, 4 / scale);

  const toggle = (node: Shown): void => {
    if (node.is === 'leaf') return;
    const next =
      node.is === 'fork'
        ? close(opened, node)
        : open(tree, opened, node, large ? undefined : opened.size + first.size);
    setFolding({ first, opened: next });
  };

  const [focused, setFocused] = useState('');
  const focusedAt = Math.max(
    0,
    marks.findIndex((mark) => mark.node.path === focused),
  );
  const focusItem = (at: number): void =>
    svg.current?.querySelectorAll<SVGGElement>('[role=treeitem]')[at]?.focus();
  const onKeyDown = (event: KeyboardEvent): void => {
    const response = event.altKey ? undefined : respond(event.key, marks, focusedAt);
    if (!response) return;
    event.preventDefault();
    if (response === 'toggle') {
      toggle((marks[focusedAt] as Mark).node);
    } else {
      zoom.reveal({ x: left + response.x * scale, y: response.y * scale });
      focusItem(marks.indexOf(response));
    }
  };

  const lit = pointed.value ?? trail;
  const litNode = marks.findLast((mark) => lit?.startsWith(mark.node.path))?.node;
  const folded = marks.some((mark) => mark.node.is === 'wedge');
  return (
    <figure class="tree">
      <div ref={frame} class="tree-frame" role="tree" aria-label={label} onKeyDown={onKeyDown}>
        <svg
          ref={svg}
          role="none"
          viewBox={`0 0 ${width} ${height}`}
          class={zoom.zoomed ? 'zoomed' : ''}
        >
          <g
            transform={`${zoom.transform} translate(${left}) scale(${scale})`}
            class={pointed.value ? 'pointing' : ''}
          >
            {marks.map(
              ({ node, edge }) =>
                edge && (
                  <path
                    key={node.path}
                    d={edge}
                    class={`edge edge-${node.path.slice(-1)} ${lit?.startsWith(node.path) ? 'lit' : ''}`}
                  />
                ),
            )}
            {marks.map((mark, at) => (
              <TreeMark
                key={mark.node.path}
                mark={mark}
                label={describeNode(tree, mark.node)}
                lit={lit?.startsWith(mark.node.path) ?? false}
                tabStop={at === focusedAt}
                onPoint={(path) => {
                  pointed.value = path;
                }}
                onFocus={() => setFocused(mark.node.path)}
                onToggle={() => toggle(mark.node)}
              />
            ))}
          </g>
        </svg>
      </div>
      <figcaption>
        <TreeCaption tree={tree} lit={pointed.value} node={litNode} folded={folded} />
        <div class="tree-tools">
          {folded && tree.root.to <= OPEN_ALL_UP_TO && (
            <button
              type="button"
              onClick={() => {
                setFolding({ first, opened: firstOpened(tree, OPEN_ALL_UP_TO) });
                focusItem(0);
              }}
            >
              Open all
            </button>
          )}
          <button
            type="button"
            aria-label="Zoom out"
            aria-disabled={!zoom.zoomed}
            onClick={() => zoom.by(1 / 1.5)}
          >
            −
          </button>
          <button type="button" aria-label="Zoom in" onClick={() => zoom.by(1.5)}>
            +
          </button>
          <button type="button" aria-disabled={!zoom.zoomed} onClick={zoom.fit}>
            Fit
          </button>
        </div>
      </figcaption>
    </figure>
  );
}
