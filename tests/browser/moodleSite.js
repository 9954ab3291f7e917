// The stand-in for Moodle as a web site, so that the browser's own cache and history take part.

import { text } from 'node:stream/consumers';
import { Moodle, moodleApi } from '../moodle.js';

/** Runs in the course's page. */
function startPlayer(makeApi, values, commitAddress) {
  const request = (body) => {
    const call = new XMLHttpRequest();
    call.open('POST', commitAddress, false);
    call.send(body);
    return call.status;
  };
  window.commitAddress = commitAddress;
  window.API = makeApi(values, request, window);
  for (const type of ['beforeunload', 'pagehide', 'pageshow']) {
    addEventListener(type, () => {
      window.isLeaving = type !== 'pageshow';
    });
  }
  const frame = Object.assign(document.createElement('iframe'), { width: 1000, height: 500 });
  frame.src = '/package.html';
  document.body.append(frame);
}

/** Adds a course with a package of these tasks to a site. `player` gives the address to enter it at. */
export function moodleOn(site, link) {
  const moodle = new Moodle();
  site.page(
    `<!doctype html><meta charset="utf-8"><div id="few-ones-page" data-scorm="${link}"></div>
      <script src="${site.app}few-ones.js"></script>`,
    '/package.html',
  );
  site.page('<!doctype html><h1>The course</h1>', '/course.html');
  site.handle('/player.html', (query, _, response) => {
    const student = query.get('student');
    const { attempt, values } = moodle.enter(student, {
      isPreview: query.has('preview'),
      isNewAttempt: query.has('new'),
    });
    const start = JSON.stringify([values, `/commit?student=${student}&attempt=${attempt}`]);
    // With these headers, Back takes the page from the cache and does not ask the server.
    response.writeHead(200, { 'content-type': 'text/html', 'cache-control': 'private, max-age=0' });
    response.end(`<!doctype html><body><p><a href="/course.html">Exit activity</a></p>
      <script>(${startPlayer})(${moodleApi}, ...${start})</script>`);
  });
  site.handle('/commit', async (query, request, response) => {
    try {
      const body = await text(request);
      response.writeHead(moodle.commit(query.get('student'), Number(query.get('attempt')), body));
      response.end();
    } catch {
      response.destroy();
    }
  });
  return { moodle, player: (query = 'student=first') => `${site.origin}/player.html?${query}` };
}
