import type { JSX } from 'preact';
import { FONT_SIZES } from '../../drawing/labels.js';
import type { Label } from '../../drawing/layout.js';
import type { Tone } from '../../drawing/picture.js';
import { runsOf } from './Bits.js';

export function SvgLabel({ label }: { label: Label & { tone?: Tone | undefined } }): JSX.Element {
  const { text, role, anchor, x, y, tone = '' } = label;
  return (
    <text
      class={`${role} ${tone}`}
      x={x}
      y={y}
      dy=".35em"
      text-anchor={anchor}
      font-size={FONT_SIZES[role]}
    >
      {role === 'word' || role === 'bit'
        ? runsOf(text).map(({ run, at }) => (
            <tspan key={at} class={run[0] === '1' ? 'one' : ''}>
              {run}
            </tspan>
          ))
        : text}
    </text>
  );
}
