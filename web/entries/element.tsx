import { render } from 'preact';
import { beside } from '../exports/snippets.js';
import { ATTRIBUTES, readAttributes } from '../links/attributes.js';
import { stateOf } from '../links/fields.js';
import { eventGradebook } from '../store/gradebooks/gradebook.js';
import { createStore, type Store } from '../store/store.js';
import { App } from '../views/App.js';
import { addStyles } from '../views/styles/index.js';
import { scriptUrl } from '../worker/spawn.js';

/** The full app: as the `app` attribute names it, or else beside this script. */
function homeOf(element: HTMLElement): string {
  const given = element.getAttribute('app') ?? '';
  const isAddress = given !== '' && !/^(?!https?:|file:)[^/?#]*:/i.test(given);
  return isAddress ? given.replace(/#.*/, '') : beside(scriptUrl, 'few-ones.html');
}

export function defineElement(): void {
  if (customElements.get('few-ones')) return;
  customElements.define(
    'few-ones',
    class extends HTMLElement {
      static observedAttributes = [...ATTRIBUTES, 'app'];
      private readonly root = this.attachShadow({ mode: 'open' });
      private store: Store | undefined;
      private changed = false;

      connectedCallback(): void {
        // One that was only moved keeps what the student has done.
        if (this.store) return;
        this.store = createStore(homeOf(this), eventGradebook(this));
        this.follow();
        addStyles(this.root);
        render(<App store={this.store} isPage={false} />, this.root);
      }

      disconnectedCallback(): void {
        queueMicrotask(() => {
          if (this.isConnected) return;
          render(null, this.root);
          this.store?.dispose();
          this.store = undefined;
        });
      }

      // Attributes that belong together, such as symbols and weights, change one at a time.
      attributeChangedCallback(_name: string, before: string | null, after: string | null): void {
        if (!this.store || this.changed || before === after) return;
        this.changed = true;
        queueMicrotask(() => this.follow());
      }

      private follow(): void {
        this.changed = false;
        if (!this.store) return;
        this.store.home.value = homeOf(this);
        this.store.open(() => stateOf(readAttributes((name) => this.getAttribute(name))));
      }
    },
  );
}
