import type { JSX } from 'preact';
import { OPENING } from '../state/examples.js';
import { useStore } from '../store/store.js';
import { Mistake } from '../ui/Mistake.js';

/** Stands in for the app when a link cannot be opened, so that no other example is taken for it. */
export function Unopened({ cause, isPage }: { cause: string; isPage: boolean }): JSX.Element {
  const store = useStore();
  return (
    <section class="unopened stack">
      <h2>This {isPage ? 'link' : 'example'} could not be opened</h2>
      <Mistake message={cause} />
      {isPage && (
        <p class="note">The link is still in the address bar, where you can correct it.</p>
      )}
      <div class="row">
        <button
          type="button"
          class="primary"
          onClick={() => store.visit({ ...OPENING.state, embed: isPage ? '0' : '1' })}
        >
          Start with an example
        </button>
      </div>
    </section>
  );
}
