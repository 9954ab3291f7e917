// The HTML that a lecturer pastes into a course page.

import { itemAt } from '../../wasm/packed.js';
import { describeAnswers } from '../drawing/describe.js';
import { writeAttributes } from '../links/attributes.js';
import type { Fields } from '../links/fragment.js';
import { BROWSERS } from '../model/browsers.js';
import type { Figure } from '../model/figure.js';
import { formatNumber } from '../model/format.js';
import { visibleName } from '../model/visibleName.js';
import { escapeMarkup } from './escapeMarkup.js';

const MAX_ROWS = 256;

/** Completes a typed address: it drops the fragment, adds https, and ends a folder with a slash. */
export function appAt(typed: string): string {
  return typed
    .trim()
    .replace(/#.*/, '')
    .replace(/^(?=[\w-]+(\.[\w-]+)+(:\d+)?(\/|$))(?![^/]*\.html?$)/, 'https://')
    .replace(/^\w+:\/\/[^/?]+(\/([^?]*\/)?[^/?.]+)?$/, '$&/');
}

/** The address of another file in the same folder. */
export function beside(address: string, file: string): string {
  return address.replace(/[^/?]*(\?.*)?$/, '') + file;
}

/** Whether an address works only on this computer or its local network. */
export function isPrivate(address: string): boolean {
  const host = /^https?:\/\/([^/?#]+?)(:\d+)?([/?#]|$)/i.exec(address)?.[1];
  return (
    !host ||
    /^(localhost|\[::1\]|(0|10|127|192\.168|172\.(1[6-9]|2\d|3[01]))\.[\d.]+)$|\.local(host)?$/i.test(
      host,
    )
  );
}

function linkTo(address: string): string {
  return `<p><a href="${escapeMarkup(address)}">Open this example in Few Ones</a></p>`;
}

/** The plain link remains if a host removes frames. */
export function frameSnippet(compact: string, full: string, height: number): string {
  const frame = `<iframe src="${escapeMarkup(compact)}" title="Few Ones: an interactive example" width="100%" height="${height}" style="border: 0; max-width: 960px" allow="clipboard-write; fullscreen"></iframe>`;
  return `${frame}\n${linkTo(full)}`;
}

/** The text inside the element shows until the script runs. Some editors keep only the link. */
export function elementSnippet(script: string, app: string, full: string, fields: Fields): string {
  const attributes = [...writeAttributes(fields), ['app', app] as const].map(
    ([name, value]) => `${name}="${escapeMarkup(value)}"`,
  );
  return [
    `<script src="${escapeMarkup(script)}" defer></script>`,
    `<few-ones ${attributes.join(' ')}>This example needs scripts, and ${BROWSERS}.</few-ones>`,
    linkTo(full),
  ].join('\n');
}

export function tableSnippet(full: string, figure: Figure | undefined): string {
  if (!figure) return linkTo(full);
  const { symbols, weights, words, asks } = figure;
  const n = words.order.length;
  const row = (tag: string, cells: (string | undefined)[]): string =>
    `  <tr>${cells.map((cell) => (cell === undefined ? '' : `<${tag}>${escapeMarkup(cell)}</${tag.slice(0, 2)}>`)).join('')}</tr>`;
  const rows = Array.from({ length: Math.min(n, MAX_ROWS) }, (_, i) =>
    row('td', [
      visibleName(itemAt(symbols, i)).text,
      weights && formatNumber(weights[i] ?? 0),
      asks ? describeAnswers(itemAt(words, i)) : itemAt(words, i),
    ]),
  );
  return [
    '<table>',
    ...(n > MAX_ROWS
      ? [`  <caption>The first ${MAX_ROWS} of ${formatNumber(n)} symbols</caption>`]
      : []),
    row('th scope="col"', ['Symbol', weights && 'Weight', asks ? 'Answers' : 'Codeword']),
    ...rows,
    '</table>',
    linkTo(full),
  ].join('\n');
}
