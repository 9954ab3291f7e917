import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { beside, elementSnippet, frameSnippet, tableSnippet } from '../../exports/snippets.js';
import { writeAttributes } from '../../links/attributes.js';
import { fieldsOf } from '../../links/fields.js';
import { writeLink } from '../../links/link.js';
import { CONTROLS, type Control, type State } from '../../state/state.js';
import { useStore } from '../../store/store.js';
import { CopyBox } from '../../ui/CopyBox.js';
import { Segmented } from '../../ui/Segmented.js';
import { ownSource, scriptUrl } from '../../worker/spawn.js';
import { passedOn } from '../practice/SetFields.js';
import { Publishing, publishedApp } from './Publishing.js';

const CONTROL_NAMES = {
  ones: 'D',
  kind: 'Kind of code',
  input: 'Their own input',
  limits: 'More options',
  examples: 'Examples',
  details: 'Tabs and details',
};
const SNIPPETS = { frame: 'Frame', element: 'Element', table: 'Plain table' };
const USES = {
  frame: 'A frame suits Canvas, Moodle and most other pages. Paste it in the HTML editor.',
  element: 'The element suits slides, and any page that may run scripts.',
  table: 'A plain table suits a page that allows neither frames nor scripts.',
};
/** This leaves room for a taller tree, if the host does not resize the frame. */
const SPARE_HEIGHT = 80;

/** These views show an example, with controls to choose from and a table of codewords. */
const EXAMPLE_VIEWS = ['build', 'lengths', 'game'];

/** The preview is the element itself, so it shows exactly what students get. */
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

/** Offers the running script as a file, because the one-file app has no separate script. */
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

function Controls({
  view,
  offered,
  onChange,
}: {
  view: State['view'];
  offered: Control[];
  onChange(offered: Control[]): void;
}): JSX.Element {
  const toggle = (control: Control): void =>
    onChange(CONTROLS.filter((each) => offered.includes(each) !== (each === control)));
  return (
    <fieldset class="row">
      <legend>Students get</legend>
      {CONTROLS.filter((control) => view === 'build' || control !== 'limits').map((control) => (
        <label key={control}>
          <input
            type="checkbox"
            checked={offered.includes(control)}
            onChange={() => toggle(control)}
          />{' '}
          {control === 'kind' && view === 'game' ? 'Kind of game' : CONTROL_NAMES[control]}
        </label>
      ))}
    </fieldset>
  );
}

/** `tooLarge` is shown if the example does not fit in a snippet. */
export function Embed({ tooLarge }: { tooLarge: JSX.Element }): JSX.Element {
  const store = useStore();
  const state = passedOn(store);
  const [offered, setOffered] = useState<Control[]>([
    'ones',
    'kind',
    'input',
    ...(state.view === 'build' && state.tab !== 'codewords' ? ['details' as const] : []),
  ]);
  const [snippet, setSnippet] = useState<keyof typeof SNIPPETS>('frame');
  const [activity, setActivity] = useState(state.activity);
  const [height, setHeight] = useState(600);

  const isExample = EXAMPLE_VIEWS.includes(state.view);
  const compact: State = {
    ...state,
    embed: '1',
    controls: offered.join() || 'none',
    activity: snippet === 'frame' ? activity.trim() : state.activity,
  };
  const [compactLink, fullLink] = [compact, state].map((each) =>
    writeLink(each, store.table.value),
  );
  const fields = compactLink && fieldsOf(compact, store.table.value);
  if (!fields) return tooLarge;
  const app = publishedApp(store);
  const script = (app === store.home.value && scriptUrl) || beside(app, 'few-ones.js');
  const text = {
    frame: () =>
      frameSnippet(app + compactLink, app + fullLink, Math.ceil((height + SPARE_HEIGHT) / 20) * 20),
    element: () => elementSnippet(script, app, app + fullLink, fields),
    table: () => tableSnippet(app + fullLink, store.figure.value),
  }[snippet]();
  const { table, ...interactive } = SNIPPETS;
  const previewed = new Map([...fields].filter(([key]) => key !== 'activity'));
  return (
    <>
      <Publishing />
      {isExample && <Controls view={state.view} offered={offered} onChange={setOffered} />}
      <Segmented
        label="Snippet"
        options={(isExample ? SNIPPETS : interactive) as typeof SNIPPETS}
        value={snippet}
        onChange={setSnippet}
      />
      <p class="note">
        {USES[snippet]} {snippet === 'element' && <ScriptLink address={script} />}
      </p>
      {state.view === 'practice' && snippet === 'frame' && (
        <label class="field">
          Activity name, for OpenDSA or Runestone only
          <input
            type="text"
            placeholder="The exercise’s name in your book, such as Week3"
            value={activity}
            onInput={(event) => setActivity(event.currentTarget.value)}
          />
        </label>
      )}
      <CopyBox label="HTML to paste" text={text} />
      <h3>Preview</h3>
      <Preview
        snippet={[...writeAttributes(previewed), ['app', store.home.value]]}
        onHeight={setHeight}
      />
    </>
  );
}
