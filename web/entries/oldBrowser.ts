import { BROWSERS } from '../model/browsers.js';

/** Tests the feature that came last to each browser. */
export function isTooOld(): boolean {
  return !(
    typeof Intl.Segmenter === 'function' &&
    typeof Array.prototype.toSorted === 'function' &&
    typeof CSSStyleSheet.prototype.replaceSync === 'function' &&
    'adoptedStyleSheets' in document &&
    CSS.supports('color', 'color-mix(in srgb, red, red)')
  );
}

/** Puts one sentence in place of the page and of each element. */
export function sayTooOld(page: HTMLElement | null): void {
  const sentence = `This browser is too old for Few Ones, which needs ${BROWSERS}.`;
  if (page) page.textContent = sentence;
  customElements.define(
    'few-ones',
    class extends HTMLElement {
      constructor() {
        super();
        const root = this.attachShadow({ mode: 'open' });
        root.appendChild(document.createElement('p')).textContent = sentence;
      }
    },
  );
}
