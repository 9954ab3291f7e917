import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { isPrivate } from '../../exports/snippets.js';
import { writeLink } from '../../links/link.js';
import type { State } from '../../state/state.js';
import { useStore } from '../../store/store.js';
import { CopyBox } from '../../ui/CopyBox.js';
import { Tabs } from '../../ui/Tabs.js';
import { ExportSet } from '../practice/ExportSet.js';
import { passedOn, SetFields } from '../practice/SetFields.js';
import { Embed } from './Embed.js';
import { Download, Export } from './Export.js';
import { publishedApp } from './Publishing.js';

const WAYS = { link: 'Link', embed: 'Embed', export: 'Export' };

function purposeOf(view: string): string {
  if (view === 'practice')
    return 'Give this link to your class. It holds the tasks, and none of your work.';
  if (view === 'learn') return 'This link opens the lesson at this scene.';
  return 'This link holds the whole example. No server sees what is in it.';
}

function Link({
  state,
  link,
  onEmbed,
}: {
  state: State;
  link: string;
  onEmbed(): void;
}): JSX.Element {
  const app = publishedApp(useStore());
  return (
    <>
      <p>{purposeOf(state.view)}</p>
      <CopyBox label="Link" text={app + link} />
      {isPrivate(app) && (
        <p class="note">
          This address works only on your own computer or network.{' '}
          <button type="button" class="link" onClick={onEmbed}>
            Put the app online
          </button>
        </p>
      )}
    </>
  );
}

function TooLarge(): JSX.Element {
  return (
    <>
      <p>
        This example does not fit in a link. Send it as a file instead. To open the file, drop it on
        Few Ones.
      </p>
      <Download format="json" />
    </>
  );
}

/** Every way to pass on what the page shows. An assignment's settings stand once, above them all. */
export function Share(): JSX.Element {
  const store = useStore();
  const [way, setWay] = useState<keyof typeof WAYS>('link');
  const state = passedOn(store);
  const isPractice = state.view === 'practice';
  const link = writeLink(state, store.table.value);
  const tabs = useRef<HTMLDivElement>(null);
  const goToEmbed = (): void => {
    setWay('embed');
    // The button that was pressed disappears, so the focus moves to the tab.
    const at = Object.keys(WAYS).indexOf('embed');
    tabs.current?.querySelectorAll<HTMLElement>('[role=tab]')[at]?.focus();
  };
  const panel = (): JSX.Element => {
    if (way === 'export') return isPractice ? <ExportSet /> : <Export />;
    if (!link) return <TooLarge />;
    if (way === 'embed') return <Embed tooLarge={<TooLarge />} />;
    return <Link state={state} link={link} onEmbed={goToEmbed} />;
  };
  return (
    <>
      {isPractice && <SetFields />}
      <div ref={tabs} class="share">
        <Tabs label="Ways to share" names={WAYS} value={way} onChange={(to) => setWay(to)}>
          {panel()}
        </Tabs>
      </div>
    </>
  );
}
