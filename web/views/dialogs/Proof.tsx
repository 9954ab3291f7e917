import type { JSX } from 'preact';
import { useJob } from '../../store/job.js';
import { useStore } from '../../store/store.js';
import { SaveFile } from '../../ui/SaveFile.js';

const NAME = 'few-ones-proof.py';

/** Where the badge "proven optimal" leads. */
export function Proof(): JSX.Element {
  const { build, strategy } = useStore();
  const built = build.current ?? strategy.current;
  const isGame = Boolean(strategy.current);
  const backwards = isGame && built?.input.rules.kind === 'alphabetic';
  const job = useJob('proof', built && { ...built.input, backwards });
  if (job.failure?.code === 'no-proof') {
    return (
      <>
        {built?.output.optimal && (
          <p>
            Our exact search rules out any shorter code, but here you have only our word for it.
          </p>
        )}
        <p role="alert">{job.failure.message}</p>
      </>
    );
  }
  return (
    <>
      <p>
        You need not take our word for it. This short script holds your weights and the codewords.
        It checks them, and then rules out every shorter code by itself, in whole numbers.
        {isGame && ' A codeword is a row of answers: 0 for Yes and 1 for No.'}
        {backwards && ' The list stands in it from last to first.'}
        {built?.output.rounded && ' It proves the rounded weights, and says which they are.'}
      </p>
      <p>
        Run <code class="mono">python3 {NAME}</code> with Python 3.9 or later. It needs nothing
        else, and its answer starts with <b>PROVEN</b> only if the code is optimal.
      </p>
      <SaveFile job={job} blob={job.current?.output} label="Python script" name={NAME} />
    </>
  );
}
