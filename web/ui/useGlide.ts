import { useLayoutEffect, useRef, useState } from 'preact/hooks';

export const GLIDE_MS = 400;

const ease = (t: number): number => t * t * (3 - 2 * t);

/**
 * A value that moves to `target` over a few frames. It jumps under `prefers-reduced-motion`, and
 * whenever `setting` changes. Keep `target` the same object while it means the same.
 */
export function useGlide<T>(
  target: T,
  blend: (from: T, to: T, t: number) => T,
  setting?: unknown,
): T {
  const motion = useRef({ from: target, to: target, shown: target, t: 1, setting }).current;
  const [, redraw] = useState(0);
  if (target !== motion.to) {
    const still =
      setting !== motion.setting || matchMedia('(prefers-reduced-motion: reduce)').matches;
    Object.assign(motion, { from: motion.shown, to: target, t: still ? 1 : 0 });
  }
  motion.setting = setting;
  motion.shown = motion.t < 1 ? blend(motion.from, target, ease(motion.t)) : target;

  const since = useRef<number | undefined>(undefined);
  useLayoutEffect(() => {
    if (motion.t === 1) return;
    if (motion.t === 0) since.current = performance.now();
    const frame = requestAnimationFrame(() => {
      const passed = performance.now() - (since.current ?? 0);
      motion.t = Math.min(1, (passed + 1) / GLIDE_MS);
      redraw((count) => count + 1);
    });
    return () => cancelAnimationFrame(frame);
  });
  return motion.shown;
}
