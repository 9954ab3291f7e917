import { batch, signal } from '@preact/signals';
import { render } from 'preact';
import { beside } from '../../exports/snippets.js';
import { ATTRIBUTES, readAttributes, readLook } from '../../links/attributes.js';
import { stateOf } from '../../links/fields.js';
import type { State } from '../../state/state.js';
import { openDevice } from '../../store/device.js';
import { eventGradebook } from '../../store/gradebooks/gradebook.js';
import { createStore, type Store } from '../../store/store.js';
import { App } from '../../views/App.js';
import { addStyles } from '../../views/styles/index.js';
import { scriptUrl } from '../../worker/spawn.js';
import { keepKeys } from './keys.js';
import { adoptEarlyProperties, reflect } from './properties.js';
import { isOffStage, isOnDark, watchSurroundings } from './surroundings.js';

/** A change to one of these leaves the student's work as it is. */
const OUTWARD = ['app', 'height', 'theme'];
const OF_EXAMPLE = ATTRIBUTES.filter((name) => !OUTWARD.includes(name));
const NAMES = [...OF_EXAMPLE, ...OUTWARD];

/** The full app: as the `app` attribute names it, or else beside this script. */
function homeOf(element: HTMLElement): string {
  const given = element.getAttribute('app') ?? '';
  const isAddress = given !== '' && !/^(?!https?:|file:)[^/?#]*:/i.test(given);
  return isAddress ? given.replace(/#.*/, '') : beside(scriptUrl, 'few-ones.html');
}

export function defineElement(): void {
  class FewOnes extends HTMLElement {
    static observedAttributes = NAMES;
    readonly #root = this.attachShadow({ mode: 'open' });
    readonly #host = {
      dark: signal(false),
      height: signal<number>(),
      offStage: signal(false),
    };
    #theme: State['theme'] = 'auto';
    #store: Store | undefined;
    #watching: AbortController | undefined;
    /** The attributes of the example on show, and its state while the element is out of the page. */
    #example: string | undefined;
    #parked: State | undefined;

    constructor() {
      super();
      keepKeys(this.#root);
    }

    connectedCallback(): void {
      adoptEarlyProperties(this, NAMES);
      this.#watching = new AbortController();
      watchSurroundings(this, () => this.#lookAround(), this.#watching.signal);
      this.#lookAround();
      if (this.#store) return;
      const store = createStore(homeOf(this), eventGradebook(this), openDevice(window));
      const parked = this.#parked;
      this.#store = store;
      if (parked) store.open(() => parked);
      else this.#example = undefined;
      this.#follow();
      addStyles(this.#root);
      render(<App store={store} isPage={false} {...this.#host} />, this.#root);
    }

    disconnectedCallback(): void {
      this.#watching?.abort();
      // One that is only being moved need not stop.
      queueMicrotask(() => {
        const store = this.#store;
        if (this.isConnected || !store) return;
        this.#parked = store.unopened.value ? undefined : store.state.value;
        render(null, this.#root);
        store.dispose();
        this.#store = undefined;
      });
    }

    // Attributes that belong together, such as symbols and weights, change one at a time.
    attributeChangedCallback(): void {
      queueMicrotask(() => this.#follow());
    }

    #lookAround(): void {
      this.#host.dark.value = this.#theme === 'auto' ? isOnDark(this) : this.#theme === 'dark';
      this.#host.offStage.value = isOffStage(this);
    }

    #follow(): void {
      const store = this.#store;
      if (!store) return;
      const get = (name: string): string | null => this.getAttribute(name);
      const example = JSON.stringify(OF_EXAMPLE.map(get));
      batch(() => {
        store.home.value = homeOf(this);
        try {
          ({ theme: this.#theme, height: this.#host.height.value } = readLook(get));
          if (example !== this.#example)
            store.open(() =>
              stateOf(readAttributes((name) => (name === 'theme' ? null : get(name)))),
            );
          this.#example = example;
        } catch (error) {
          this.#example = undefined;
          store.open(() => {
            throw error;
          });
        }
        this.#lookAround();
      });
    }
  }
  reflect(FewOnes.prototype, NAMES);
  customElements.define('few-ones', FewOnes);
}
