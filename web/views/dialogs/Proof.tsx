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
            Our exact search found that no better code exists, but for this input there is no script
            that can check it.
          </p>
        )}
        <p role="alert">{job.failure.message}</p>
      </>
    );
  }
  return (
    <>
      <p>
        You can check this result without trusting Few Ones. The script below contains your weights
        and the codewords. It checks the code, and then proves that no code within the same limits
        costs less.
        {isGame && ' Each codeword is a list of answers: 0 for Yes and 1 for No.'}
        {backwards && ' The script lists the symbols from last to first.'}
        {built?.output.rounded &&
          ' The proof is for the rounded weights, which the script contains.'}
      </p>
      <p>
        Run <code class="mono">python3 {NAME}</code> with Python 3.9 or later. It needs nothing
        else, and its answer starts with <b>PROVEN</b> only if the code is optimal.
      </p>
      <SaveFile job={job} blob={job.current?.output} label="Python script" name={NAME} />
    </>
  );
}
