import type { JSX } from 'preact';
import type { DrawnNode } from '../../../drawing/layout.js';
import { SvgLabel } from '../SvgLabel.js';

interface Props {
  mark: DrawnNode;
  label: string;
  lit: boolean;
  marked: boolean;
  tabStop: boolean;
  onPoint(path: string | undefined): void;
  onFocus(): void;
  onChoose(): void;
}

/** One node of a tree, with its labels. */
export function TreeMark({
  mark,
  label,
  lit,
  marked,
  tabStop,
  onPoint,
  onFocus,
  onChoose,
}: Props): JSX.Element {
  const { node, shape, labels, x, y } = mark;
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it adds the texts to the item's reach
    <g
      class={`${node.is} ${lit ? 'lit' : ''}`}
      onPointerEnter={() => onPoint(node.path)}
      onPointerLeave={() => onPoint(undefined)}
      onClick={onChoose}
    >
      <g
        role="treeitem"
        aria-label={label}
        aria-level={node.path.length + 1}
        aria-expanded={node.is === 'leaf' ? undefined : node.is === 'fork'}
        tabindex={tabStop ? 0 : -1}
        onFocus={() => {
          onFocus();
          onPoint(node.path);
        }}
        onBlur={() => onPoint(undefined)}
      >
        {node.is === 'fork' && <circle class="reach" cx={x} cy={y} r={12} />}
        <path class={`shape ${mark.is} ${marked ? 'fault' : ''}`} d={shape} />
      </g>
      {/* biome-ignore lint/a11y/noAriaHiddenOnFocusable: it takes no focus, and the item's label says all of it aloud */}
      <g aria-hidden="true">
        {labels.map((each) => (
          <SvgLabel key={each.role} label={each} />
        ))}
      </g>
    </g>
  );
}
