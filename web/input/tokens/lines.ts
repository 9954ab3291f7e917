// Walking through text by lines, whichever line ends it has.

const LINE_END = /[\r\n]/g;

export function lineEnd(text: string, from: number): number {
  LINE_END.lastIndex = from;
  return LINE_END.test(text) ? LINE_END.lastIndex - 1 : text.length;
}

/** The line ends from `start` up to `end`. CRLF counts once. */
function countBreaks(text: string, start: number, end: number): number {
  let breaks = 0;
  for (let i = start; i < end; i++) {
    const unit = text.charCodeAt(i);
    if (unit === 10 || (unit === 13 && text.charCodeAt(i + 1) !== 10)) breaks++;
  }
  return breaks;
}

/** Gives the line numbers of positions that are asked for in ascending order. */
export function lineCounter(text: string): (position: number) => number {
  let line = 1;
  let counted = 0;
  return (position) => {
    line += countBreaks(text, counted, position);
    counted = position;
    return line;
  };
}

export interface Line {
  content: string;
  line: number;
}

/** The lines that are not blank, and any blank ones that `keeps` asks for. */
export function* filledLines(text: string, keeps?: (blank: string) => boolean): Generator<Line> {
  const lineAt = lineCounter(text);
  for (const { 0: content, index } of text.matchAll(/[^\r\n]+/g)) {
    if (content.trim() || keeps?.(content)) yield { content, line: lineAt(index) };
  }
}

/** The whole lines at the start, which is enough to recognise a format by. */
export function headOf(text: string): string {
  const head = text.slice(0, 8192);
  const cut = Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r'));
  return head.length < text.length && cut > 0 ? head.slice(0, cut) : head;
}
