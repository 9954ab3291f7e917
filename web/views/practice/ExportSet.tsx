import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { writeLink } from '../../links/link.js';
import { clamp } from '../../model/numbers.js';
import { drawSeed } from '../../model/progress.js';
import { useJob } from '../../store/job.js';
import { useStore } from '../../store/store.js';
import { useBlobUrl } from '../../ui/useBlobUrl.js';
import { ownScript } from '../../worker/spawn.js';
import { passedOn } from './SetFields.js';

const MAX_VARIANTS = 100;

/** Exports an assignment as a SCORM package or as a printed sheet. */
export function ExportSet(): JSX.Element {
  const state = passedOn(useStore());
  const [typed, setTyped] = useState('3');
  const variants = clamp(Number.parseInt(typed, 10) || 1, 1, MAX_VARIANTS);
  // A student can open this dialog too, so the answer key must not be for their own variants.
  const drawn = useMemo(drawSeed, []);
  const link = writeLink({ ...state, embed: '1' }, undefined);
  const scorm = useJob(
    'scorm',
    link === undefined ? link : { heading: state.heading, link, script: ownScript() },
  );
  const sheet = useJob('sheet', { state, variants, seed: Number(state.seed || drawn) });
  const [zip, page] = [useBlobUrl(scorm.current?.output), useBlobUrl(sheet.current?.output)];
  return (
    <>
      <h3>For a gradebook</h3>
      <div class="row">
        <a class="button primary" href={zip} download="few-ones-scorm.zip">
          Save SCORM package
        </a>
        <p class="note">
          Upload the zip file unchanged, as SCORM 1.2. The scores suit practice, not exams.
        </p>
      </div>
      <h3>On paper</h3>
      <div class="row claim">
        <label>
          Variants{' '}
          <input
            type="text"
            inputMode="numeric"
            value={typed}
            onInput={(event) => setTyped(event.currentTarget.value)}
            onBlur={() => setTyped(String(variants))}
          />
        </label>
        <a class="button" href={page} target="_blank" rel="noopener">
          Open the sheet to print
        </a>
        <a class="button" href={page} download="few-ones-sheet.html">
          Save sheet
        </a>
        <p class="note">The answer key comes last, on its own page.</p>
      </div>
    </>
  );
}
