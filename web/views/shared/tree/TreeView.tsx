import { type Signal, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { blendFitted } from '../../../drawing/blend.js';
import { CodeTree } from '../../../drawing/codeTree.js';
import { describeNode } from '../../../drawing/describe.js';
import { fitTree } from '../../../drawing/fit.js';
import { type Shown, shownTree } from '../../../drawing/fold.js';
import { respond } from '../../../drawing/keys.js';
import type { DrawnNode } from '../../../drawing/layout.js';
import type { Figure } from '../../../model/figure.js';
import { useGlide } from '../../../ui/useGlide.js';
import { useSize } from '../../../ui/useSize.js';
import { useExhibit } from '../exhibits.js';
import { useShell } from '../shell.js';
import { TreeCaption } from './TreeCaption.js';
import { TreeMark } from './TreeMark.js';
import { TreeTools } from './TreeTools.js';
import { useFolding } from './useFolding.js';
import { useZoom } from './useZoom.js';

/** A tree with up to this many leaves has no zoom buttons, unless it is drawn small. */
const PLAIN_UP_TO = 12;

interface Props {
  figure: Figure;
  label: string;
  /** The path that is lit. Give one to share it with a table. */
  pointed?: Signal<string | undefined>;
  /** A path that is opened, and lit while nothing is pointed at. */
  trail?: string | undefined;
  /** Paths that stand out from the rest while nothing is pointed at. */
  used?: string[] | undefined;
  /** Draws only these nodes, each where it stands in the whole tree. */
  only?: ((path: string) => boolean) | undefined;
}

export function TreeView({
  figure,
  label,
  pointed: shared,
  trail,
  used,
  only,
}: Props): JSX.Element {
  const own = useSignal<string>();
  const pointed = shared ?? own;
  const [frame, room] = useSize<HTMLDivElement>();
  const svg = useRef<SVGSVGElement>(null);
  const { words, symbols, weights, asks, marked } = figure;
  const tree = useMemo(
    () => new CodeTree({ words, symbols, weights, asks, marked }),
    [words, symbols, weights, asks, marked],
  );

  // A class cannot scroll a projected tree, or read small text in it.
  const within = useShell().presenting && !only ? room : undefined;
  const { first, opened, large, toggle, openAll } = useFolding(tree, trail, within);
  const fitted = useMemo(() => {
    // Folding must not turn the picture, so the first one decides which way it lies.
    const start = fitTree(tree, shownTree(tree, first), room, large);
    if (opened === first) return start;
    return fitTree(tree, shownTree(tree, opened), room, start.scene.sideways);
  }, [tree, first, opened, room, large]);
  const { scene, scale } = useGlide(fitted, blendFitted, large ? fitted : room.width);
  const marks = only ? scene.marks.filter((mark) => only(mark.node.path)) : scene.marks;
  useExhibit(() => {
    const paths = fitted.scene.marks.map(({ node }) => node.path);
    const hidden = new Set(paths.filter((path) => only && !only(path)));
    return { name: label, figure, opened, hidden };
  });

  const { width } = room;
  const left = (width - scene.width * scale) / 2;
  const height = Math.max(Math.floor(scene.height * scale), room.height ?? 0);
  const zoom = useZoom({ width, height, most: Math.max(2, 4 / scale) });

  // Where the tree scrolls, the end of the trail is in sight, or else the heaviest leaf.
  useLayoutEffect(() => {
    const all = fitted.scene.marks;
    const tips = tree.figure.weights ? all.filter(({ node }) => node.is === 'leaf') : [];
    const [heaviest] = tips.toSorted((a, b) => tree.share(b.node) - tree.share(a.node));
    const end = all.find((mark) => mark.node.path === trail) ?? heaviest;
    if (!end || !room.height || zoom.zoomed) return;
    frame.current?.scrollTo(0, end.y * fitted.scale - room.height / 2);
  }, [trail, tree, room, zoom.zoomed]);

  // A leaf that was chosen stays lit, since a finger cannot hover.
  const held = useRef<string | undefined>(undefined);
  const hold = (path: string | undefined): void => {
    held.current = path;
    pointed.value = path;
  };
  useLayoutEffect(() => () => hold(undefined), [tree]);
  const choose = (node: Shown): void => {
    hold(node.is === 'leaf' && held.current !== node.path ? node.path : undefined);
    toggle(node);
  };

  const [focused, setFocused] = useState('');
  const focusedAt = Math.max(
    0,
    marks.findIndex((mark) => mark.key === focused),
  );
  const focusItem = (at: number): void =>
    svg.current?.querySelectorAll<SVGGElement>('[role=treeitem]')[at]?.focus();
  const onKeyDown = (event: KeyboardEvent): void => {
    const response = event.altKey ? undefined : respond(event.key, marks, focusedAt);
    if (!response) return;
    event.preventDefault();
    if (response === 'toggle') {
      toggle((marks[focusedAt] as DrawnNode).node);
    } else {
      zoom.reveal({ x: left + response.x * scale, y: response.y * scale });
      focusItem(marks.indexOf(response));
    }
  };

  const lit = pointed.value ?? trail;
  const litPaths = lit === undefined ? (used ?? []) : [lit];
  const isLit = ({ path }: Shown): boolean => litPaths.some((each) => each.startsWith(path));
  const litNode = marks.findLast((mark) => lit?.startsWith(mark.node.path))?.node;
  const folded = marks.some((mark) => mark.node.is === 'wedge');
  return (
    <figure class="tree fill">
      <div ref={frame} class="tree-frame" role="tree" aria-label={label} onKeyDown={onKeyDown}>
        <svg
          ref={svg}
          role="none"
          viewBox={`0 0 ${width} ${height}`}
          class={zoom.zoomed ? 'zoomed' : ''}
          {...zoom.handlers}
        >
          <g
            transform={`${zoom.transform} translate(${left}) scale(${scale})`}
            class={pointed.value || used?.length ? 'pointing' : ''}
          >
            {marks.map(
              ({ node, key, edge }) =>
                edge && (
                  <path
                    key={key}
                    d={edge}
                    class={`edge edge-${node.path.slice(-1)} ${isLit(node) ? 'lit' : ''}`}
                  />
                ),
            )}
            {marks.map((mark, at) => (
              <TreeMark
                key={mark.key}
                mark={mark}
                label={describeNode(tree, mark.node)}
                lit={isLit(mark.node)}
                marked={mark.node.is !== 'fork' && tree.isMarked(mark.node)}
                tabStop={at === focusedAt}
                onPoint={(path) => {
                  pointed.value = path ?? held.current;
                }}
                onFocus={() => setFocused(mark.key)}
                onChoose={() => choose(mark.node)}
              />
            ))}
          </g>
        </svg>
      </div>
      <figcaption>
        <TreeCaption tree={tree} lit={pointed.value} node={litNode} folded={folded} />
        <TreeTools
          zoom={zoom.zoomed || tree.root.to > PLAIN_UP_TO || fitted.scale < 1 ? zoom : undefined}
          onOpenAll={
            folded && openAll
              ? () => {
                  openAll();
                  focusItem(0);
                }
              : undefined
          }
        />
      </figcaption>
    </figure>
  );
}
