// The frames between two drawings. `t` runs from 0, the old one, to 1, the new one.

import type { Fitted } from './fit.js';
import type { DrawnNode } from './layout.js';
import type { Picture } from './picture.js';
import type { Point } from './shapes.js';

const NUMBER = /-?\d+(?:\.\d+)?/g;

const mix = (from: number, to: number, t: number): number => from + (to - from) * t;

/** Paths of different forms have nothing between them, so the new one shows at once. */
function blendPath(from: string | undefined, to: string, t: number): string {
  if (from?.replace(/[^a-z]/gi, '') !== to.replace(/[^a-z]/gi, '')) return to;
  const old = from.match(NUMBER) ?? [];
  let at = 0;
  return to.replace(
    NUMBER,
    (number) => ` ${+mix(Number(old[at++]), Number(number), t).toFixed(1)}`,
  );
}

function blendPoint<T extends Point>(from: Point | undefined, to: T, t: number): T {
  return from ? { ...to, x: mix(from.x, to.x, t), y: mix(from.y, to.y, t) } : to;
}

function byKey<T extends { key: string }>(parts: T[]): Map<string, T> {
  return new Map(parts.map((part) => [part.key, part]));
}

export function blendPictures(from: Picture, to: Picture, t: number): Picture {
  const [strokes, labels] = [byKey(from.strokes), byKey(from.labels)];
  return {
    width: mix(from.width, to.width, t),
    height: mix(from.height, to.height, t),
    strokes: to.strokes.map((each) => ({
      ...each,
      d: blendPath(strokes.get(each.key)?.d, each.d, t),
    })),
    labels: to.labels.map((each) => blendPoint(labels.get(each.key), each, t)),
  };
}

function blendMarks(from: DrawnNode[], to: DrawnNode[], t: number): DrawnNode[] {
  const marks = byKey(from);
  return to.map((mark) => {
    const old = marks.get(mark.key);
    if (!old) return mark;
    return {
      ...blendPoint(old, mark, t),
      ...(mark.edge && { edge: blendPath(old.edge, mark.edge, t) }),
      shape: blendPath(old.shape, mark.shape, t),
      labels: mark.labels.map((label) => {
        const before = old.labels.find(({ role }) => role === label.role);
        return blendPoint(before, label, t);
      }),
    };
  });
}

export function blendFitted(from: Fitted, to: Fitted, t: number): Fitted {
  const scene = {
    ...to.scene,
    width: mix(from.scene.width, to.scene.width, t),
    height: mix(from.scene.height, to.scene.height, t),
    marks: blendMarks(from.scene.marks, to.scene.marks, t),
  };
  return { scene, scale: mix(from.scale, to.scale, t) };
}
