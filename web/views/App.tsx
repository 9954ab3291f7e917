import type { JSX } from 'preact';
import { useErrorBoundary, useState } from 'preact/hooks';
import { writeLink } from '../links/link.js';
import { failureOf } from '../model/failure.js';
import { type Store, StoreContext, useStore } from '../store/store.js';
import { Mistake } from '../ui/Mistake.js';
import { CodeView } from './code/CodeView.js';
import { GameView } from './game/GameView.js';
import { Header } from './Header.js';
import { LengthsView } from './lengths/LengthsView.js';
import { Unopened } from './Unopened.js';

const VIEWS = { build: CodeView, lengths: LengthsView, game: GameView };

function Body({ isPage }: { isPage: boolean }): JSX.Element {
  const { unopened, state } = useStore();
  const [crash, recover] = useErrorBoundary();
  const View = VIEWS[state.value.view];
  if (unopened.value) return <Unopened cause={unopened.value} isPage={isPage} />;
  if (!crash) return <View />;
  return (
    <Mistake message={failureOf(crash).message}>
      <button type="button" onClick={recover}>
        Try again
      </button>
    </Mistake>
  );
}

function FullAppLink(): JSX.Element {
  const { state, table, home } = useStore();
  const link = writeLink({ ...state.value, embed: '0' }, table.value) ?? '';
  return (
    <a href={home.value + link} rel="noreferrer" target="_blank">
      Open in Few Ones
    </a>
  );
}

/** With `isPage`, the app has the document to itself, and so may claim its landmarks. */
export function App({ store, isPage }: { store: Store; isPage: boolean }): JSX.Element {
  const [dragging, setDragging] = useState(false);
  const onDragOver = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    setDragging(true);
  };
  const onDrop = (event: DragEvent): void => {
    const file = event.dataTransfer?.files[0];
    setDragging(false);
    if (!file) return;
    event.preventDefault();
    store.openFile(file);
  };

  const compact = store.unopened.value ? !isPage : store.state.value.embed === '1';
  const [Main, Footer] = isPage ? (['main', 'footer'] as const) : (['div', 'div'] as const);
  return (
    <StoreContext.Provider value={store}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: the file picker does the same by keyboard */}
      <div
        class={`app ${compact ? 'compact' : ''} ${dragging ? 'dragging' : ''}`}
        onDragOver={onDragOver}
        onDragLeave={() => setDragging(false)}
        onDrop={onDrop}
      >
        {!compact && <Header />}
        <Main>
          {compact && isPage && <h1 class="unseen">Few Ones</h1>}
          <Body isPage={isPage} />
        </Main>
        <Footer class="colophon">
          {compact ? (
            <FullAppLink />
          ) : (
            <>
              Based on{' '}
              <a href="https://arxiv.org/abs/2501.11129" rel="noreferrer" target="_blank">
                arXiv 2501.11129
              </a>
              . Everything is computed in your browser, and nothing is sent or stored.
            </>
          )}
        </Footer>
      </div>
    </StoreContext.Provider>
  );
}
