import { effect, signal } from '@preact/signals';
import { render } from 'preact';
import { titleOf } from '../state/examples.js';
import { followAddress } from '../store/address.js';
import { reportHeight } from '../store/frameHeight.js';
import { scormGradebook } from '../store/gradebooks/scorm.js';
import { spliceGradebook } from '../store/gradebooks/splice.js';
import { createStore } from '../store/store.js';
import { App } from '../views/App.js';
import { addStyles } from '../views/styles/index.js';
import { prefersDark } from './element/surroundings.js';

/** Shows the app as a whole page, with its state in the address. */
export function mountPage(host: HTMLElement): void {
  // The page of a SCORM package names its tasks. No other page may speak for a course's activity.
  const { scorm } = host.dataset;
  if (scorm && !location.hash.includes('progress='))
    location.replace(location.href.split('#')[0] + scorm);
  const framed = parent === window ? undefined : spliceGradebook();
  const store = createStore(location.href.split('#')[0] ?? '', scorm ? scormGradebook() : framed);
  addEventListener('pagehide', () => store.practice.leave(false));
  followAddress(store);
  effect(() => {
    document.title = store.unopened.value ? 'Few Ones' : `${titleOf(store.state.value)} · Few Ones`;
  });
  const system = prefersDark();
  const dark = signal(system.matches);
  system.addEventListener('change', () => {
    dark.value = system.matches;
  });
  addStyles(document);
  host.replaceChildren();
  render(<App store={store} isPage dark={dark} />, host);
  if (parent !== window) reportHeight(host);

  // Under `npm run dev`, a saved view or style is swapped in, and the store stays.
  import.meta.hot?.accept(['../views/App.tsx', '../views/styles/index.ts'], ([app, styles]) => {
    styles?.addStyles(document);
    if (app) render(<app.App store={store} isPage dark={dark} />, host);
  });
}
