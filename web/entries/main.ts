// One script is the page, the element and their worker, so that the solver is shipped once.

import { serve } from '../worker/serve.js';
import { defineElement } from './element.js';
import { mountPage } from './page.js';

if (typeof document === 'undefined') {
  serve();
} else {
  defineElement();
  const host = document.getElementById('few-ones-page');
  if (host) mountPage(host);
}
