// Lines that are left out before the form of a table is known. They are emptied, and not removed,
// so that the others keep their numbers.

import { checkRows } from '../limits.js';
import type { Dialogue } from '../reading/dialogue.js';
import { isNamedHeader, type Row } from '../table/row.js';
import { firstLines, lineCounter } from '../tokens/lines.js';
import { isNumber, roughValue } from '../tokens/numerals.js';

/** Without these lines, what is left of a JSON file could not be read. */
const BRACKETS = /^[\s[\]{}(),]*$|[[{(]\s*$/;
const COUNT = /^( *)([a-z]{1,6} ?[=:] ?)?"?(\d{1,7})"?[\s,;]*$/i;
/** This is left of an emptied line. It keeps a CR and an LF apart, and cannot be the symbol “ ”. */
const EMPTIED = '  ';
/** A list this long seldom begins with its own count by chance. */
const LONG_LIST = 10;

/** The text from the first chosen line to the last, with the header that names its columns. */
export function chosenLines(text: string, dialogue: Dialogue): string {
  const [from = 1, to = Infinity] = [dialogue.number('from'), dialogue.number('to')];
  if (from <= 1 && to === Infinity) return text;
  const above = firstLines(text).filter(({ line }) => line < from);
  const header = above.findLast(({ content, line }) =>
    isNamedHeader({ line, cells: content.split(/[\s,;|&"]+/) }),
  );
  const lineAt = lineCounter(text);
  const outside: Row[] = [];
  const kept = text.replace(/[^\r\n]+/g, (content, at) => {
    const line = lineAt(at);
    const inside = line >= from && line <= to;
    if (inside || line === header?.line || BRACKETS.test(content)) return content;
    checkRows(outside.push({ line, cells: [content] }));
    return EMPTIED;
  });
  dialogue.skip('the lines that were not chosen', outside);
  return kept;
}

/** Exercises often put the number of weights on a line above them. */
export function withoutCount(text: string, dialogue: Dialogue): string {
  const head = firstLines(text).filter(({ content }) => !/^\s*(?:#|\/\/) /.test(content));
  const place = head.findIndex(({ content }) => /\d/.test(content));
  const { content = '', line = 0 } = head[place] ?? {};
  const [, indent = '', label, digits] = COUNT.exec(content) ?? [];
  const count = Number(digits);
  if (!(count > 1) || (label && !/^(?:n|count|size)\b/i.test(label))) return text;

  const start = lineStart(text, line);
  const rest = text.slice(start + content.length);
  const below = head.slice(place + 1).map(({ content }) => content.trim().replace(/[,;]+$/, ''));
  const bare = below.every(isNumber);
  const lines = countOf(/\S.*/g, rest);
  // The rows may have a header above them and a total below.
  const ending = rest.trimEnd().slice(-80);
  const hasTotal = /^\W*(?:total|sum)/i.test(ending.replace(/.*[\r\n]/s, ''));
  const spare = Number(/^\D*$/.test(below[0] ?? '')) + Number(hasTotal);
  const inLines = lines === count || lines - spare === count;
  const mayRunOn = !bare || below.some((row) => /[ ,]/.test(row));
  if (!inLines && !(mayRunOn && countOf(/(?<![\w.])[\d.][\w./%-]*/g, rest) === count)) return text;

  // The number may be the first weight, the weight of a symbol `n`, or the weight of the space.
  const [next = 0, afterNext] = head.slice(place + 1, place + 3).map((one) => one.line);
  const apart = next > line + 1 && afterNext === next + 1;
  const short = count < LONG_LIST && !apart && below.some((row) => roughValue(row) >= 1);
  const mayBeWeight = label ? below.every((row) => /[=:]/.test(row)) : bare && inLines;
  const likely = !(mayBeWeight && (label || short || place > 0)) && (bare || indent.length < 2);
  const chosen = dialogue.setting('count', ['kept', 'skipped']);
  if (chosen ? chosen === 'kept' : !likely || dialogue.number('from') === line) {
    dialogue.notes.push(`Line ${line}: read ${count} as a weight, but it may count the others.`);
    dialogue.offer('count', 'skipped', `line ${line} as the number of weights`);
    return text;
  }
  dialogue.skip('the number of weights', [{ line, cells: [content.trim()] }]);
  if (mayBeWeight || bare) dialogue.offer('count', 'kept', `line ${line} as a weight`);
  return `${text.slice(0, start)}${EMPTIED}${rest}`;
}

function lineStart(text: string, line: number): number {
  return new RegExp(`^(?:[^\\r\\n]*(?:\\r\\n?|\\n)){${line - 1}}`).exec(text)?.[0].length ?? 0;
}

function countOf(pattern: RegExp, text: string): number {
  let count = 0;
  while (pattern.test(text)) count++;
  return count;
}
