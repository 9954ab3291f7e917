import type { JSX } from 'preact';
import type { Zoom } from './useZoom.js';

interface Props {
  zoom: Zoom;
  /** Given while there is something to open, and not too much. */
  onOpenAll: (() => void) | undefined;
}

export function TreeTools({ zoom, onOpenAll }: Props): JSX.Element {
  return (
    <div class="tree-tools">
      {onOpenAll && (
        <button type="button" onClick={onOpenAll}>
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
  );
}
