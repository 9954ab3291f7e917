import type { JSX } from 'preact';
import type { Zoom } from './useZoom.js';

interface Props {
  /** Is undefined for a tree that needs no zoom buttons. */
  zoom: Zoom | undefined;
  /** Is given while part of the tree is folded, unless the tree is too large to open whole. */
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
      {zoom && (
        <>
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
            Reset zoom
          </button>
        </>
      )}
    </div>
  );
}
