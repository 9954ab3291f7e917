import type { CoreRequest } from './bindings.js';
import { options, reject } from './checks.js';
import type { Outcome } from './error.js';
import { type PackedWords, unpack } from './packed.js';
import type { Corner, FrontierRequest } from './types.js';
import { watched } from './watched.js';

type CoreCorner = Omit<Corner, 'codewords'> & { words?: PackedWords };

export type CoreFrontier = (
  request: CoreRequest & {
    withCodewords: boolean;
    onCorners: ((corners: CoreCorner[]) => void) | undefined;
  },
) => Outcome<CoreCorner[]>;

export function frontier(call: CoreFrontier, request: FrontierRequest): Corner[] {
  const own: Pick<FrontierRequest, 'withCodewords' | 'onCorners'> = request;
  options('A request', own, { withCodewords: true, onCorners: true });
  const withCodewords = own.withCodewords ?? false;
  const report = own.onCorners ?? undefined;
  if (typeof withCodewords !== 'boolean') reject('withCodewords', 'true or false', withCodewords);
  if (report !== undefined && typeof report !== 'function')
    reject('onCorners', 'a function', report);

  const corners = watched(({ guard, ...checked }) => {
    const onCorners = report && ((found: Corner[]) => guard(() => report(found)));
    return call({ ...checked, withCodewords, onCorners });
  }, request);
  return corners.map(({ words, ...corner }) =>
    words ? { ...corner, codewords: unpack(words) } : corner,
  );
}
