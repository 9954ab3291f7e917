import { signal } from '@preact/signals';
import type { Gradebook, Report, Saving, Student } from './gradebook.js';

const KEY = 'few-ones';
/** A host gets this long to store a report before it is asked for it. */
const STORING_MS = 1500;

/**
 * OpenDSA takes the first key of the state for the exercise's name, and works out the credit from
 * all four numbers of the score. It drops a report that has no state.
 */
function stateOf({ activity, progress, solved, total }: Report): object {
  if (!activity) return { [KEY]: { progress } };
  return { [activity]: { progress, score: { correct: solved, total, undo: 0, fix: 0 } } };
}

/**
 * The SPLICE protocol, which Runestone and OpenDSA listen for around a frame. The frame cannot know
 * its host's origin, so the messages go to any origin.
 */
export function spliceGradebook(): Gradebook {
  const saving = signal<Saving>('none');
  const questions = new Set<string>();
  let student: Student;
  let isCourse = false;
  /** Whether a report has gone out since the host was last asked for its state. */
  let hasSent = false;
  let asking: ReturnType<typeof setTimeout> | undefined;

  const post = (subject: string, content?: object): string => {
    const id = `${KEY}-${Math.random().toString(36).slice(2)}`;
    parent.postMessage({ subject: `SPLICE.${subject}`, message_id: id, ...content }, '*');
    return id;
  };
  const ask = (): void => {
    questions.add(post('getState'));
    hasSent = false;
  };
  const send = (): void => {
    const report = student.report();
    post('reportScoreAndState', { score: report.solved / report.total, state: stateOf(report) });
    saving.value = 'sent';
    hasSent = true;
  };
  const hear = ({ source, data }: MessageEvent): void => {
    const isAnswer = data?.subject === 'SPLICE.getState.response' && questions.has(data.message_id);
    if (source !== parent || !isAnswer) return;
    if (!isCourse) {
      isCourse = true;
      student.enrol();
    }
    if (!data.state) return;
    const stored = data.state[student.report().activity || KEY] ?? data.state[KEY];
    const isAhead = student.resume(stored?.progress);
    // An answer may have been reported before the host told of better ones.
    if (isAhead || hasSent) send();
  };

  return {
    saving,
    place: (activity) => (isCourse || activity ? undefined : `frame ${document.referrer}`),
    open(opened) {
      student = opened;
      addEventListener('message', hear);
      // The student may have got further in another tab, and our next report must not undo that.
      document.addEventListener('visibilitychange', () => {
        if (isCourse && !document.hidden) ask();
      });
      ask();
    },
    save() {
      send();
      // Some hosts answer only once they hold a state, and only an answer shows that one is a course.
      clearTimeout(asking);
      if (!student.report().activity) asking = setTimeout(() => isCourse || ask(), STORING_MS);
    },
  };
}
