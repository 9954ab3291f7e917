// The ways to write one number.

export type DecimalMark = '.' | ',';

/** No double is longer than this when it is written out in full. */
const MAX_LENGTH = 1200;
/** Programs write numbers like this, so nearly every weight of a long table matches. */
const USUAL = { '.': /^\d+(?:\.\d+)?(?:e[-+]?\d{1,3})?$/, ',': /^\d+(?:,\d+)?$/ };
const PARTS = /^([-+]?)([\d.,' _]*\d[.,]?)(?:e([-+]?\d{1,9}))? ?([%‰]?)$/i;
/** Digits come in groups of three, or in the Indian groups of two before the last three. */
const MANTISSA = {
  '.': /^(\d*|[1-9]\d{0,2}([, '_])(?:\d{3}\2)*\d{3}|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?$/,
  ',': /^(\d+|[1-9]\d{0,2}([. '_])(?:\d{3}\2)*\d{3})(?:,(\d+))?$/,
};

/** Superscript digits are left out, since 2² is a mistake and no footnote. */
export const FOOTNOTE_MARK = '(?:[*†‡§]+|\\[\\w{1,2}\\]|[ᵃᵇᶜᵈ])';

/** In the text of a sheet, this stands before a formula that has no value. */
export const UNCALCULATED = '#UNCALCULATED =';

/** NFKC is no help in general: it would turn 2² into 22. */
function toAscii(text: string): string {
  if (!/[^ -~]|\^/.test(text)) return text;
  return text
    .trim()
    .replace(/^[¼-¾⅐-⅞]$/, (fraction) => fraction.normalize('NFKC'))
    .replace(/[％＋，－．／]/g, (sign) => sign.normalize('NFKC'))
    .replace(/[０-９٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) & 15))
    .replace(/[\u00a0\u2009\u202f]/g, ' ')
    .replace(/[−–]/g, '-')
    .replaceAll('’', "'")
    .replaceAll('⁄', '/')
    .replace(/ ?[×x*·] ?10\^\{?([-+]?\d+)\}?$/, 'e$1');
}

function respellPart(text: string, mark: DecimalMark): string | undefined {
  const [, sign, mantissa, exponent = '0', unit] = PARTS.exec(text.trim()) ?? [];
  const [, whole, , decimals = ''] = (mantissa && MANTISSA[mark].exec(mantissa)) || [];
  if (whole === undefined) return undefined;
  // Moving the exponent keeps 0.07 exact where dividing 7 by 100 might not.
  const shift = unit === '%' ? 2 : unit ? 3 : 0;
  return `${sign}${whole.replace(/\D/g, '')}.${decimals}e${Number(exponent) - shift}`;
}

/** Spells a number, or the two of a fraction, for `Number`. Other text gives undefined. */
export function respell(text: string, mark: DecimalMark): string[] | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  if (USUAL[mark].test(text)) return [text.replace(',', '.')];
  if (!/\p{N}/u.test(text)) return undefined;
  const parts = toAscii(text)
    .split('/')
    .map((part) => respellPart(part, mark));
  return parts.length <= 2 && parts.every((part) => part !== undefined) ? parts : undefined;
}

export function quotient([top, bottom = '1']: readonly string[]): number {
  return Number(top) / Number(bottom);
}

export function isNumber(text: string): boolean {
  if (/^[A-Za-z]/.test(text)) return false;
  if (text.length <= MAX_LENGTH && USUAL['.'].test(text)) return true;
  return (respell(text, '.') ?? respell(text, ',')) !== undefined;
}

/** The value, or NaN. It is only good for guesses, since it ignores the rest of the column. */
export function roughValue(text: string): number {
  return quotient(respell(text, '.') ?? respell(text, ',') ?? []);
}

/** Whether the text is a number, a mistyped one, or what programs write for a missing one. */
export function resemblesNumber(text: string): boolean {
  return /^(?:[-+−–.,(~<>≈$€£]{0,2}[OolI]{0,2}\d|#[A-Z/0]+[!?]?$|(?:n\/?a|nan|null|none|-?inf(?:inity)?|[-–—?])$)/i.test(
    text.trim(),
  );
}

/** Whether the nearest double differs from the number in a digit that was written. */
export function losesDigits(spelled: string): boolean {
  if (spelled.length <= 15 && !spelled.includes('e-3')) return false;
  if (String(Number(spelled)) === spelled) return false;
  const digitsOf = (text: string): string => text.replace(/e.*|\D/g, '').replace(/^0+/, '');
  const written = digitsOf(spelled);
  const value = Number(spelled);
  const same = (text: string): boolean =>
    digitsOf(text).padEnd(written.length, '0') === written.padEnd(digitsOf(text).length, '0');
  return !same(String(value)) && !same(value.toPrecision(Math.min(written.length, 100) || 1));
}
