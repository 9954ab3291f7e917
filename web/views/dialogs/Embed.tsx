import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import {
  appAt,
  beside,
  elementSnippet,
  frameSnippet,
  isPrivate,
  tableSnippet,
} from '../../exports/snippets.js';
import { writeAttributes } from '../../links/attributes.js';
import { fieldsOf } from '../../links/fields.js';
import { writeLink } from '../../links/link.js';
import { CONTROLS, type Control, type State } from '../../state/state.js';
import { useStore } from '../../store/store.js';
import { CopyBox } from '../../ui/CopyBox.js';
import { Segmented } from '../../ui/Segmented.js';
import { ownSource, scriptUrl } from '../../worker/spawn.js';
import { passedOn, SetFields } from '../practice/SetFields.js';
import { Share } from './Share.js';

const CONTROL_NAMES = {
  ones: 'D',
  kind: 'The kind',
  input: 'The input',
  limits: 'More limits',
  examples: 'Examples',
  details: 'The details',
};
const SNIPPETS = { frame: 'Frame', element: 'Element', table: 'Plain table' };
const USES = {
  frame: 'For Canvas, Moodle and most other pages. Paste it in the HTML editor.',
  element: 'For slides, and any page that may run scripts.',
  table: 'For a page that allows neither frames nor scripts.',
};
/** Room for a taller tree, where the host does not resize the frame. */
const SPARE_HEIGHT = 80;

/** The address that was typed outlasts the dialog, since a lecturer embeds one example after another. */
const published = signal<string>();

/** The element itself, so that the preview is what students get. */
function Preview({
  snippet,
  onHeight,
}: {
  snippet: [string, string][];
  onHeight(height: number): void;
}): JSX.Element {
  const ref = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const box = ref.current as HTMLElement;
    const element = document.createElement('few-ones');
    for (const [name, value] of snippet) element.setAttribute(name, value);
    box.replaceChildren(element);
    const observer = new ResizeObserver(() => onHeight(element.offsetHeight));
    observer.observe(element);
    return () => observer.disconnect();
  }, [JSON.stringify(snippet)]);
  return <section ref={ref} class="preview" aria-label="Preview" />;
}

/** The running script as a file, which the one-file app has nowhere else. */
function ScriptLink({ address }: { address: string }): JSX.Element {
  return (
    <>
      <a href={ownSource()} download="few-ones.js">
        Download few-ones.js
      </a>{' '}
      and upload it as <span class="bits">{address}</span>, unless it is there already.
    </>
  );
}

function Publishing({
  address,
  onChange,
}: {
  address: string;
  onChange(address: string): void;
}): JSX.Element {
  return (
    <>
      <label class="field">
        Address of the app
        <input
          type="text"
          value={address}
          onInput={(event) => onChange(event.currentTarget.value)}
        />
      </label>
      {isPrivate(appAt(address)) && (
        <p class="mistake">
          <span>
            Students cannot reach this address. Upload{' '}
            {scriptUrl ? (
              <a href="few-ones.html" download>
                few-ones.html
              </a>
            ) : (
              'this file, few-ones.html,'
            )}{' '}
            to any site that serves files over https, such as your department’s or GitHub Pages, and
            type its address here.
          </span>
        </p>
      )}
    </>
  );
}

export function Embed(): JSX.Element {
  const store = useStore();
  const state = passedOn(store);
  const [offered, setOffered] = useState<Control[]>([
    'ones',
    'kind',
    'input',
    ...(state.view === 'build' && state.tab !== 'codewords' ? ['details' as const] : []),
  ]);
  const [snippet, setSnippet] = useState<keyof typeof SNIPPETS>('frame');
  const typed = published.value ?? store.home.value;
  const [height, setHeight] = useState(600);

  const compact: State = { ...state, embed: '1', controls: offered.join() || 'none' };
  const [compactLink, fullLink] = [compact, state].map((each) =>
    writeLink(each, store.table.value),
  );
  const fields = compactLink && fieldsOf(compact, store.table.value);
  if (!fields) return <Share />;
  const isHere = typed === store.home.value;
  const app = isHere ? typed : appAt(typed);
  const script = (isHere && scriptUrl) || beside(app, 'few-ones.js');
  const text = {
    frame: () =>
      frameSnippet(app + compactLink, app + fullLink, Math.ceil((height + SPARE_HEIGHT) / 20) * 20),
    element: () => elementSnippet(script, app, app + fullLink, fields),
    table: () => tableSnippet(app + fullLink, store.figure.value),
  }[snippet]();
  const toggle = (control: Control): void =>
    setOffered(CONTROLS.filter((each) => offered.includes(each) !== (each === control)));
  return (
    <>
      <Publishing
        address={typed}
        onChange={(address) => {
          published.value = address;
        }}
      />
      {state.view === 'practice' ? (
        <SetFields />
      ) : (
        <fieldset class="row">
          <legend>Students get</legend>
          {CONTROLS.filter((control) => state.view === 'build' || control !== 'limits').map(
            (control) => (
              <label key={control}>
                <input
                  type="checkbox"
                  checked={offered.includes(control)}
                  onChange={() => toggle(control)}
                />{' '}
                {CONTROL_NAMES[control]}
              </label>
            ),
          )}
        </fieldset>
      )}
      <Segmented label="Snippet" options={SNIPPETS} value={snippet} onChange={setSnippet} />
      <p class="note">
        {USES[snippet]} {snippet === 'element' && <ScriptLink address={script} />}
      </p>
      <CopyBox label="HTML to paste" text={text} />
      <h3>Preview</h3>
      <Preview
        snippet={[...writeAttributes(fields), ['app', store.home.value]]}
        onHeight={setHeight}
      />
    </>
  );
}
