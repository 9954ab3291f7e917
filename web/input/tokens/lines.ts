// Walks through text line by line, whichever line ends it has.

const LINE_END = /[\r\n]/g;

export function lineEnd(text: string, from: number): number {
  LINE_END.lastIndex = from;
  return LINE_END.test(text) ? LINE_END.lastIndex - 1 : text.length;
}

/** Gives the line numbers of positions that are asked for in ascending order. CRLF counts once. */
export function lineCounter(text: string): (position: number) => number {
  let [line, counted] = [1, 0];
  return (position) => {
    for (; counted < position; counted++) {
      const unit = text.charCodeAt(counted);
      if (unit === 10 || (unit === 13 && text.charCodeAt(counted + 1) !== 10)) line++;
    }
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

export const firstLines = (text: string): Line[] => [...filledLines(headOf(text))];
