// Walks through text line by line, whichever line ends it has.

const [LF, CR] = [10, 13];

export function lineEnd(text: string, from: number): number {
  let at = from;
  while (at < text.length && text.charCodeAt(at) !== LF && text.charCodeAt(at) !== CR) at++;
  return at;
}

/** Whether a new line begins after this position. CRLF counts once. */
const endsLine = (text: string, at: number): boolean =>
  text.charCodeAt(at) === LF || (text.charCodeAt(at) === CR && text.charCodeAt(at + 1) !== LF);

/** Gives the line numbers of positions that are asked for in ascending order. */
export function lineCounter(text: string): (position: number) => number {
  let [line, end] = [1, lineEnd(text, 0)];
  return (position) => {
    for (; end < position; end = lineEnd(text, end + 1)) if (endsLine(text, end)) line++;
    return line;
  };
}

export interface Line {
  content: string;
  line: number;
}

/** The lines that are not blank, and any blank ones that `keeps` asks for. */
export function* filledLines(text: string, keeps?: (blank: string) => boolean): Generator<Line> {
  for (let start = 0, line = 1; start < text.length; ) {
    const end = lineEnd(text, start);
    const content = text.slice(start, end);
    if (content.trim() || keeps?.(content)) yield { content, line };
    if (endsLine(text, end)) line++;
    start = end + 1;
  }
}

/** The whole lines at the start, which is enough to recognise a format by. */
export function headOf(text: string): string {
  const head = text.slice(0, 8192);
  const cut = Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r'));
  return head.length < text.length && cut > 0 ? head.slice(0, cut) : head;
}

export const firstLines = (text: string): Line[] => [...filledLines(headOf(text))];
