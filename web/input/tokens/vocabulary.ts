// The words that tables use for their own parts.

const COUNT =
  /(?:^|[^a-z])(?:weights?|counts?|freq\w*|fréq\w*|frec\w*|occurr?ences?|times|tally|anzahl|häufigkeit|gewicht|effectifs?|poids|peso|cantidad)(?![a-z])/i;
const SHARE = /(?:^|[^a-z])(?:prob|percent|per cent|proportion|share|wahrsch|anteil|pct|p\()|%$/i;
const SHORT = /^(?:[fnpw](?:_?\{?i\}?)?|values?|number|total|amount)$/i;
const SYMBOL =
  /^(?:sym(?:bole?)?|símbolo|letter|lettre|letra|char(?:acter)?|word|wort|mot|token|term|name|label|item|key|byte|digit|outcome|event|category|zeichen|buchstabe)s?$/i;
const SPARE =
  /^(?:|#|no\.?|nr\.?|id|rank|row|index|unnamed.*|(?:code)?(?:word)?[ _]?length|code(?:word)?s?|bits|ones|year|cum\w*\b.*)$/i;
const TOTAL =
  /^(?:(?:grand |sub-?)?total[es]?(?:[ _]\p{L}+){0,3}|sum(?:me|a|ma)?|somme|gesamt\w*|insgesamt|totaal|all(?:e| \p{L}+s)?|overall|итого|всего|合计|合計|总计|총계|합계|∑) ?:?$/iu;
const LENGTH = /^(?:code\w* ?)?(?:len(?:gth)?s?|bits)$/i;
const CAPTION = /^(?:table|figure|fig\.|exercise|example|problem|question|week)$/i;

/** How strongly a heading names the weights: 3 for counts, 2 for shares, 1 for a hint, else 0. */
export function weightRank(heading: string): number {
  if (isSpareName(heading)) return 0;
  if (COUNT.test(heading)) return /rel/i.test(heading) || SHARE.test(heading) ? 2 : 3;
  if (SHARE.test(heading) && heading !== '%') return 2;
  return heading === '%' || SHORT.test(heading) ? 1 : 0;
}

export const isSymbolName = (heading = ''): boolean => SYMBOL.test(heading.trim());
export const isLengthName = (heading = ''): boolean => LENGTH.test(heading);
export const isTotalName = (label = ''): boolean => label === 'Σ' || TOTAL.test(label.trim());
/** Whether a heading belongs to a column that may hold numbers, but not weights. */
export const isSpareName = (text: string): boolean => text.length < 80 && SPARE.test(text.trim());
/** Whether a word makes a title with the number after it, as in “Table 1”. */
export const isCaptionWord = (label = ''): boolean => CAPTION.test(label);
