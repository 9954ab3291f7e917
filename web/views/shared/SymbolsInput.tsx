import type { JSX, TargetedClipboardEvent } from 'preact';
import { useId, useState } from 'preact/hooks';
import { formatSize } from '../../model/format.js';
import { exampleOf } from '../../state/examples.js';
import { asFile, MAX_TYPED, type State } from '../../state/state.js';
import { useStore } from '../../store/store.js';
import { Dialog } from '../../ui/Dialog.js';
import { faulty, Mistake } from '../../ui/Mistake.js';
import { Segmented } from '../../ui/Segmented.js';
import { Choice, encodingOptions } from './reading/Choice.js';
import { Importer } from './reading/Importer.js';
import { Outcome } from './reading/Outcome.js';

const INPUTS = { table: 'Table', text: 'Text', file: 'File' };
const UNITS = { characters: 'Characters', words: 'Words', bytes: 'Bytes' };
const FILE_USES = {
  table: 'A table of weights',
  characters: 'Text: count characters',
  words: 'Text: count words',
  bytes: 'Any file: count bytes',
};
const BOXES = {
  table: {
    label: 'Symbols and weights',
    placeholder: 'Write a symbol and its weight on each line, or only the weights.',
  },
  text: { label: 'Text', placeholder: 'Type or paste any text' },
};

function FileInput({ attributes }: { attributes: object }): JSX.Element {
  const store = useStore();
  const { file, fileUse } = store.state.value;
  const use = fileUse ?? store.table.value?.use ?? '';
  return (
    <>
      <label class={file ? 'drop filled' : 'drop'}>
        <input
          type="file"
          aria-label="Choose a file"
          onChange={({ currentTarget }) => {
            const chosen = currentTarget.files?.[0];
            if (chosen) store.openFile(chosen);
            // Or choosing the same file again, after editing it, would do nothing.
            currentTarget.value = '';
          }}
          {...attributes}
        />
        <b>{file?.name ?? 'Choose a file'}</b>
        <span class="note">
          {file
            ? `${formatSize(file.size)}. Choose or drop another.`
            : 'or drop one anywhere on the page'}
        </span>
      </label>
      {file && (
        <label class="field">
          Read it as
          <select
            value={use}
            onChange={(event) =>
              store.edit({ fileUse: event.currentTarget.value as State['fileUse'] })
            }
          >
            <option value="" disabled>
              Choose…
            </option>
            {Object.entries(FILE_USES).map(([value, name]) => (
              <option key={value} value={value}>
                {name}
              </option>
            ))}
          </select>
        </label>
      )}
      {file && (use === 'characters' || use === 'words') && (
        <Choice name="encoding" label="Encoding" options={encodingOptions()} />
      )}
    </>
  );
}

/** The table, the text or the file, with what the reader made of it. */
export function SymbolsInput(): JSX.Element {
  const store = useStore();
  const id = useId();
  const state = store.state.value;
  // Until a file is chosen, its tab changes nothing.
  const [browsingFrom, setBrowsingFrom] = useState<State>();
  const shown = browsingFrom === state ? 'file' : state.input;
  const failure = shown === state.input ? store.read.failure : undefined;
  const [importing, setImporting] = useState(false);
  // A file that could not be read is as likely a table as anything else.
  const use = state.fileUse ?? (failure ? 'table' : store.read.last.value?.output.use);
  const isTable = shown === 'table' || (shown === 'file' && use === 'table');
  const attributes = faulty(id, failure?.message);

  const choose = (input: State['input']): void => {
    if (input === 'file' && !state.file) setBrowsingFrom(state);
    else store.visit({ input });
  };
  const onPaste = (event: TargetedClipboardEvent<HTMLTextAreaElement>): void => {
    const { value, selectionStart, selectionEnd } = event.currentTarget;
    const pasted = event.clipboardData?.getData('text') ?? '';
    // What was chosen for one table says nothing of the next.
    const replaced =
      shown === 'table' && !(value.slice(0, selectionStart) + value.slice(selectionEnd)).trim();
    if (replaced && state.reading) store.edit({ reading: '' });
    if (pasted.length <= MAX_TYPED) return;
    event.preventDefault();
    const whole = value.slice(0, selectionStart) + pasted + value.slice(selectionEnd);
    const file = asFile(whole, `The pasted ${shown}`, shown === 'text' ? state.unit : 'table');
    store.visit({ ...file, fileReading: '' });
  };
  return (
    <div class="group symbols">
      <Segmented label="Input" options={INPUTS} value={shown} onChange={choose} />
      {shown === 'file' ? (
        <FileInput attributes={attributes} />
      ) : (
        <textarea
          key={shown}
          class={shown === 'table' ? 'mono' : ''}
          rows={7}
          spellcheck={false}
          autocapitalize="off"
          aria-label={BOXES[shown].label}
          placeholder={BOXES[shown].placeholder}
          value={state[shown]}
          onInput={(event) => store.edit({ [shown]: event.currentTarget.value })}
          onPaste={onPaste}
          {...attributes}
        />
      )}
      {shown === 'text' && (
        <Segmented
          label="What to count"
          options={UNITS}
          value={state.unit}
          onChange={(unit) => store.edit({ unit })}
        />
      )}
      <Mistake message={store.lostFile.value} />
      {shown === state.input && (
        <Outcome id={id}>
          {isTable && !exampleOf(state) && (
            <button type="button" class="link" onClick={() => setImporting(true)}>
              Preview the table…
            </button>
          )}
        </Outcome>
      )}
      {importing && (
        <Dialog title="How the table is read" onClose={() => setImporting(false)}>
          <Importer close={() => setImporting(false)} />
        </Dialog>
      )}
    </div>
  );
}
