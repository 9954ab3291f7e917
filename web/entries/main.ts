// One script is the page, the element and their worker, so that the solver is shipped once.

import { serve } from '../worker/serve.js';
import { defineElement } from './element/element.js';
import { isTooOld, sayTooOld } from './oldBrowser.js';
import { mountPage } from './page.js';

if (typeof document === 'undefined') {
  serve();
} else if (!customElements.get('few-ones')) {
  const host = document.getElementById('few-ones-page');
  if (isTooOld()) {
    sayTooOld(host);
  } else {
    defineElement();
    if (host) mountPage(host);
  }
}
