import type { JSX } from 'preact';
import { isPrivate } from '../../exports/snippets.js';
import { writeLink } from '../../links/link.js';
import { useStore } from '../../store/store.js';
import { CopyBox } from '../../ui/CopyBox.js';
import { passedOn, SetFields } from '../practice/SetFields.js';
import { useShell } from '../shared/shell.js';
import { Download } from './Export.js';

export function Share(): JSX.Element {
  const store = useStore();
  const { show } = useShell();
  const { state, table, home } = store;
  const link = writeLink(passedOn(store), table.value);
  if (!link) {
    return (
      <>
        <p>
          This example does not fit in a link. Send it as a file: dropping that on Few Ones opens
          it.
        </p>
        <Download format="json" />
      </>
    );
  }
  return (
    <>
      {state.value.view === 'practice' ? (
        <>
          <SetFields />
          <p>
            The link holds these tasks, and none of your work. They can also go to{' '}
            <button type="button" class="link" onClick={() => show('Embed')}>
              a course page
            </button>
            , or to{' '}
            <button type="button" class="link" onClick={() => show('Export')}>
              a gradebook or paper
            </button>
            .
          </p>
        </>
      ) : (
        <p>The link holds the whole example, and no server sees what is in it.</p>
      )}
      <CopyBox label="Link" text={home.value + link} />
      {isPrivate(home.value) && (
        <p class="note">
          This address works only on your own computer. Embed tells you how to publish the app.
        </p>
      )}
    </>
  );
}
