import { effect, signal } from '@preact/signals';
import { render } from 'preact';
import { titleOf } from '../state/examples.js';
import { followAddress } from '../store/address.js';
import { type Device, openDevice } from '../store/device.js';
import { reportHeight } from '../store/frameHeight.js';
import { noGradebook } from '../store/gradebooks/gradebook.js';
import { scormGradebook, unreachedGradebook } from '../store/gradebooks/scorm.js';
import { spliceGradebook } from '../store/gradebooks/splice.js';
import { createStore, type Store } from '../store/store.js';
import { App } from '../views/App.js';
import { addStyles } from '../views/styles/index.js';
import { prefersDark } from './element/surroundings.js';

/** `link` names the package's tasks. No other page may speak for a course's activity. */
function packageStore(link: string, address: string, device: Device): Store {
  const course = scormGradebook(window, device);
  // A browser may restore the frame's address for another student, or for a new attempt.
  if (course || !location.hash.includes('progress=')) location.replace(address + link);
  addEventListener('pagehide', () => course?.visit?.leave());
  // Outside the course's frame the package would save nothing, so no link leads there.
  return createStore('', course ?? unreachedGradebook(), device);
}

/** Shows the app as a whole page, with its state in the address. */
export function mountPage(host: HTMLElement): void {
  const { scorm } = host.dataset;
  const address = location.href.split('#')[0] ?? '';
  const device = openDevice(window);
  const store = scorm
    ? packageStore(scorm, address, device)
    : createStore(address, parent === window ? noGradebook() : spliceGradebook(), device);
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
