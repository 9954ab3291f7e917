const WHOLE = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });
const DECIMAL = new Intl.NumberFormat('en', { maximumSignificantDigits: 12 });
const SHORT = new Intl.NumberFormat('en', { maximumSignificantDigits: 3, notation: 'compact' });
const ROUGH = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

function scientific(value: number, digits: number): string {
  return value.toExponential(digits - 1).replace(/\.?0*e\+?/, 'e');
}

/** A weight or a cost, with every digit that means anything. */
export function formatNumber(value: number): string {
  if (Number.isSafeInteger(value)) return WHOLE.format(value);
  return Math.abs(value) < 1e-6 || Math.abs(value) > 1e15
    ? scientific(value, 12)
    : DECIMAL.format(value);
}

/** A weight where there is little room. */
export function formatShort(value: number): string {
  if (Number.isInteger(value) && value < 1e4) return String(value);
  return value < 1e-3 || value >= 1e15 ? scientific(value, 2) : SHORT.format(value);
}

export function formatProbability(share: number): string {
  return share > 0 && share < 1e-3 ? scientific(share, 3) : share.toFixed(4);
}

/** A share as a percentage that is 0% only if it is 0. */
export function formatPercent(share: number): string {
  if (share > 0 && share < 1e-5) return 'under 0.001%';
  return `${ROUGH.format(share < 0.1 ? Number((share * 100).toPrecision(2)) : share * 100)}%`;
}

export function formatSize(bytes: number): string {
  if (bytes < 1000) return count(bytes, 'byte');
  return bytes < 1e6 ? `${ROUGH.format(bytes / 1e3)} kB` : `${ROUGH.format(bytes / 1e6)} MB`;
}

export function formatRange(low: number, high: number): string {
  return low === high ? formatNumber(low) : `${formatNumber(low)}–${formatNumber(high)}`;
}

export function count(n: number, noun: string, plural = `${noun}s`): string {
  return `${formatNumber(n)} ${n === 1 ? noun : plural}`;
}

/** A number of ones. “1 one” would read as a slip. */
export function formatOnes(n: number): string {
  return n === 1 ? 'a single 1' : count(n, 'one');
}

/** The fewest decimals, from `least` up, that keep different values apart. */
export function decimalsFor(values: number[], least = 3): number {
  const distinct = (decimals: number): number =>
    new Set(values.map((value) => value.toFixed(decimals))).size;
  const MOST = 12;
  let decimals = least;
  while (decimals < MOST && distinct(decimals) < distinct(MOST)) decimals++;
  return decimals;
}
