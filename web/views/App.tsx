import type { ReadonlySignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useErrorBoundary, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { writeLink } from '../links/link.js';
import { failureOf } from '../model/failure.js';
import { type Store, StoreContext, useStore } from '../store/store.js';
import { Dialog } from '../ui/Dialog.js';
import { Mistake } from '../ui/Mistake.js';
import { useSize } from '../ui/useSize.js';
import { ProofOfLength } from './code/AboutLength.js';
import { CodeView } from './code/CodeView.js';
import { About } from './dialogs/About.js';
import { Proof } from './dialogs/Proof.js';
import { Result } from './dialogs/Result.js';
import { Share } from './dialogs/Share.js';
import { fittingOf } from './fitting.js';
import { GameView } from './game/GameView.js';
import { Header } from './Header.js';
import { LearnView } from './learn/LearnView.js';
import { LengthsView } from './lengths/LengthsView.js';
import { PracticeView } from './practice/PracticeView.js';
import { Exhibits, emptyStage } from './shared/exhibits.js';
import { PresentButton } from './shared/PresentButton.js';
import { type DialogName, ShellContext } from './shared/shell.js';
import { Unopened } from './Unopened.js';
import { usePresenting } from './usePresenting.js';

const VIEWS = {
  learn: LearnView,
  build: CodeView,
  lengths: LengthsView,
  game: GameView,
  practice: PracticeView,
};
const DIALOGS = {
  About,
  Share,
  Result,
  Proof: () => (
    <ProofOfLength>
      <Proof />
    </ProofOfLength>
  ),
};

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
  const link = writeLink({ ...state.value, embed: '0', theme: 'auto' }, table.value) ?? '';
  return (
    <a href={home.value + link} rel="noreferrer" target="_blank">
      Open in Few Ones
    </a>
  );
}

interface Props {
  store: Store;
  /** The app has the document to itself, and so may claim its landmarks. */
  isPage: boolean;
  /** What is around it is dark. A link's `theme` goes first. */
  dark: ReadonlySignal<boolean>;
  /** To keep within, in CSS pixels. */
  height?: ReadonlySignal<number | undefined>;
  /** It is on a slide that is not on show. */
  offStage?: ReadonlySignal<boolean>;
}

export function App({ store, isPage, ...host }: Props): JSX.Element {
  const [ref, size, measure] = useSize<HTMLDivElement>();
  const [presenting, present] = usePresenting(ref);
  useLayoutEffect(measure, [presenting, host.height?.value]);
  const { narrow, boxed, style } = fittingOf(size, presenting);
  const [dialog, show] = useState<DialogName>();
  const shell = useMemo(
    () => ({ narrow, presenting, present, show }),
    [narrow, presenting, present],
  );
  const exhibits = useMemo(emptyStage, []);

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
  const { theme } = store.state.value;
  const dark = theme === 'auto' ? host.dark.value : theme === 'dark';
  const sized = presenting ? undefined : host.height?.value;
  const looks = { app: true, page: isPage, dark, compact, sized, boxed, presenting, dragging };
  const [Main, Footer] = isPage ? (['main', 'footer'] as const) : (['div', 'div'] as const);
  const Content = dialog && DIALOGS[dialog];
  return (
    <StoreContext.Provider value={store}>
      <ShellContext.Provider value={shell}>
        <Exhibits.Provider value={exhibits}>
          {/* biome-ignore lint/a11y/noStaticElementInteractions: the file picker does the same by keyboard */}
          <div
            ref={ref}
            class={Object.entries(looks)
              .flatMap(([look, on]) => (on ? look : []))
              .join(' ')}
            style={sized ? { height: `${sized}px` } : {}}
            inert={host.offStage?.value}
            onDragOver={onDragOver}
            onDragLeave={() => setDragging(false)}
            onDrop={onDrop}
          >
            <div class="frame" style={style}>
              {!compact && !presenting && <Header />}
              <Main class="main">
                {(compact || presenting) && isPage && <h1 class="unseen">Few Ones</h1>}
                <Body isPage={isPage} />
              </Main>
              {compact && !presenting && (
                <Footer class="colophon">
                  {store.home.value && <FullAppLink />}
                  {!store.unopened.value && <PresentButton />}
                </Footer>
              )}
              {Content && (
                <Dialog key={dialog} title={dialog} onClose={() => show(undefined)}>
                  <Content />
                </Dialog>
              )}
            </div>
          </div>
        </Exhibits.Provider>
      </ShellContext.Provider>
    </StoreContext.Provider>
  );
}
