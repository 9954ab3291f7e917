import type { Gradebook } from './gradebook.js';

const KEY = 'few-ones';

/**
 * The SPLICE protocol, which Runestone and OpenDSA listen for around a frame. The frame cannot know
 * its host's origin, so the messages go to any.
 */
export function spliceGradebook(): Gradebook {
  const post = (subject: string, content?: object): string => {
    const id = `${KEY}-${Math.random().toString(36).slice(2)}`;
    parent.postMessage({ subject: `SPLICE.${subject}`, message_id: id, ...content }, '*');
    return id;
  };
  return {
    open(resume) {
      const asked = post('getState');
      addEventListener('message', ({ source, data }) => {
        const isAnswer = data?.subject === 'SPLICE.getState.response' && data.message_id === asked;
        if (source !== parent || !isAnswer || !data.state) return;
        resume(data.state[KEY]?.progress);
      });
      return 'none';
    },
    save(score, progress) {
      // OpenDSA drops a report with no state, and would take a `score` inside it for the score.
      post('reportScoreAndState', { score, state: { [KEY]: { progress } } });
      return 'sent';
    },
  };
}
