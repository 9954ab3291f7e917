import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

export interface Size {
  width: number;
  /** Undefined where the content decides it, which is wherever the CSS lacks `contain: size`. */
  height: number | undefined;
}

/** A ref for an element, and the room that it has as that changes. Transforms play no part. */
export function useSize<E extends HTMLElement>(): [RefObject<E | null>, Size] {
  const ref = useRef<E>(null);
  const [size, setSize] = useState<Size>({ width: 640, height: undefined });
  useLayoutEffect(() => {
    const element = ref.current as E;
    const measure = (): void => {
      const width = element.clientWidth;
      const fixed = getComputedStyle(element).contain === 'size';
      const height = fixed ? element.clientHeight : undefined;
      // A hidden element has no size, and keeps its last one.
      if (width > 0)
        setSize((last) =>
          last.width === width && last.height === height ? last : { width, height },
        );
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  return [ref, size];
}
