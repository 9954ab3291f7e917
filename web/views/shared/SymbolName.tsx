import type { JSX } from 'preact';
import { visibleName } from '../../model/visibleName.js';

const MAX_SHOWN = 200;

export function SymbolName({ symbol }: { symbol: string }): JSX.Element {
  const { text, described } = visibleName(symbol.slice(0, MAX_SHOWN));
  return (
    <bdi class={described ? 'described' : 'symbol'}>
      {symbol.length > MAX_SHOWN ? `${text}…` : text}
    </bdi>
  );
}
