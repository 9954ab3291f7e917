import type { ComponentChildren, JSX } from 'preact';
import { blendPictures } from '../../drawing/blend.js';
import type { Look, Picture } from '../../drawing/picture.js';
import { useGlide } from '../../ui/useGlide.js';
import { useExhibit } from './exhibits.js';
import { SvgLabel } from './SvgLabel.js';

interface Props {
  /** The same object while it shows the same, as `useMemo` gives it. */
  picture: Picture;
  /** Its name for a screen reader and in Export. */
  label: string;
  /** What it shows, in words, for a screen reader. */
  description?: string;
  /** SVG that lies on top in the picture's coordinates, such as things to click. */
  children?: ComponentChildren;
}

const CLASSES: Partial<Record<Look, string>> = {
  zero: 'edge edge-0',
  one: 'edge edge-1',
  dot: 'shape dot',
  box: 'shape',
  wedge: 'shape wedge',
};
const MOST_ENLARGED = 1.6;

/** A picture as large as its box allows, which glides to the next one. */
export function PictureView({ picture, label, description, children }: Props): JSX.Element {
  const { width, height, strokes, labels } = useGlide(picture, blendPictures);
  useExhibit(() => ({ name: label, picture }));
  return (
    <div class="picture fill">
      <svg
        role={children ? 'group' : 'img'}
        aria-label={description ? `${label}. ${description}` : label}
        viewBox={`0 0 ${width} ${height}`}
        style={{ maxWidth: `${width * MOST_ENLARGED}px` }}
      >
        {strokes.map(({ key, d, look, tone = '' }) => (
          <path key={key} d={d} class={`${CLASSES[look] ?? look} ${tone}`} />
        ))}
        {/* biome-ignore lint/a11y/noAriaHiddenOnFocusable: it takes no focus */}
        <g aria-hidden="true">
          {labels.map((each) => (
            <SvgLabel key={each.key} label={each} />
          ))}
        </g>
        {children}
      </svg>
    </div>
  );
}
