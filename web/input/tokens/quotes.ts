// Quoted text, as CSV writes it and as programming languages do.

export interface Quote {
  quoted: string;
  /** The position just after the closing quote. */
  end: number;
}

const ESCAPE = /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|.)/g;
const LETTERS: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v' };
const CLOSING: Record<string, string> = { '"': '"', "'": "'", '“': '”', '‘': '’' };

export const isQuoteMark = (character = ''): boolean => character in CLOSING;

/** Reads a CSV cell that opens at `start`. A quote inside it is doubled, and it may span lines. */
export function doubledQuote(text: string, start: number): Quote | undefined {
  if (text[start] !== '"') return undefined;
  let close = text.indexOf('"', start + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  if (close < 0) return undefined;
  return { quoted: text.slice(start + 1, close).replaceAll('""', '"'), end: close + 1 };
}

/** Reads a string of JSON or Python that opens at `start`. It has escapes, and stays on its line. */
export function escapedQuote(text: string, start: number): Quote | undefined {
  const closing = CLOSING[text[start] ?? ''];
  if (!closing) return undefined;
  for (let i = start + 1; i < text.length; i++) {
    const character = text[i];
    if (character === closing) {
      const raw = text.slice(start + 1, i);
      return { quoted: raw.includes('\\') ? raw.replace(ESCAPE, unescaped) : raw, end: i + 1 };
    }
    // Stopping at another opening mark keeps a line full of them from being scanned again and again.
    if (character === '\n' || character === '\r' || character === text[start]) break;
    if (character === '\\') i++;
  }
  return undefined;
}

function unescaped(sequence: string): string {
  if (sequence.length > 2) return String.fromCodePoint(Number.parseInt(sequence.slice(2), 16));
  const letter = sequence.charAt(1);
  return LETTERS[letter] ?? ('"\'\\/'.includes(letter) ? letter : sequence);
}
