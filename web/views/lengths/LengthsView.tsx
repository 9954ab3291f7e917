import type { JSX } from 'preact';
import { count, formatOnes } from '../../model/format.js';
import { lengthsOf } from '../../state/request.js';
import { offers } from '../../state/state.js';
import type { Done } from '../../store/job.js';
import { useStore } from '../../store/store.js';
import { Headline } from '../../ui/Headline.js';
import { Progress } from '../../ui/Progress.js';
import { Tabs } from '../../ui/Tabs.js';
import { OnesInput } from '../shared/OnesInput.js';
import { Result } from '../shared/Result.js';
import { TextField } from '../shared/TextField.js';
import { Offered, Workbench } from '../shared/Workbench.js';
import { Construction } from './Construction.js';
import { PaperTest } from './PaperTest.js';
import { Placed } from './Placed.js';

const CONSTRUCTIONS = { exact: 'Exact test', paper: 'The paper’s test and construction' };

function Verdict({ checked: { input, output } }: { checked: Done<'lengths'> }): JSX.Element {
  const { symbols, shortfall, minOnes, paper } = output;
  const within =
    input.maxOnes === undefined ? '' : ` and at most ${formatOnes(input.maxOnes)} in each codeword`;
  const unused = symbols.starts.length - 1 - paper.sequence.length;
  return (
    <Headline
      value={shortfall ? 'No code exists' : 'A code exists'}
      unit=""
      facts={{ 'Smallest D that works': minOnes === null ? 'none' : String(minOnes) }}
    >
      {shortfall ? 'No' : 'Some'} prefix code has these lengths{within}.
      {unused > 0 && ` A length of 0 gets no codeword, so we skip ${count(unused, 'symbol')}.`}
    </Headline>
  );
}

function Stage(): JSX.Element {
  const { state, edit, lengths: job } = useStore();
  const { construction } = state.value;
  const report = job.last.value?.output;
  const detailed = offers(state.value, 'details');
  const scene = (
    <Result jobs={[job]}>
      {report &&
        (construction === 'paper' ? (
          <div class="scene beside">
            {detailed && <PaperTest report={report} />}
            <Construction report={report} />
          </div>
        ) : (
          <Placed report={report} />
        ))}
    </Result>
  );
  if (!detailed) return scene;
  return (
    <Tabs
      label="What to show"
      names={CONSTRUCTIONS}
      value={construction}
      onChange={(construction) => edit({ construction })}
    >
      {scene}
    </Tabs>
  );
}

export function LengthsView(): JSX.Element {
  const store = useStore();
  const state = store.state.value;
  const lost = store.lostFile.value;
  const { mistakes } = lengthsOf(state);
  const job = store.lengths;
  const checked = job.last.value;
  return (
    <Workbench
      controls={
        <Offered control="input" faulty={lost ?? job.failure}>
          <TextField
            name="lengths"
            label="Codeword lengths"
            rows={3}
            placeholder="For example 1, 2, 3, 3"
            mistake={lost ?? job.failure?.message}
          />
          {store.fileNote.value && <p class="note">{store.fileNote.value}</p>}
        </Offered>
      }
      ones={
        <OnesInput
          label="Limit on ones"
          stops={checked?.output.minOnes ?? 0}
          mistake={mistakes.ones}
        />
      }
      headline={
        <Result jobs={[job]} quiet>
          {checked && <Verdict checked={checked} />}
        </Result>
      }
      progress={<Progress job={job} doing="Checking" />}
      stage={<Stage />}
    />
  );
}
