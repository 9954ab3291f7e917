// A course system for a SCORM package: scorm-again in the page, and a record behind its commits.

import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, save, share } from './support.js';

const RUNTIME = new URL('../../node_modules/scorm-again/dist/scorm12.min.js', import.meta.url);

/** The files of the package that Export gives for the page's tasks. */
export async function exportPackage(page) {
  await share(page, 'Export');
  const files = Object.entries(unzipSync(await save(page, 'SCORM package')));
  return Object.fromEntries(files.map(([name, bytes]) => [name, strFromU8(bytes)]));
}

/** Serves a package, and gives the address that its manifest launches. */
export function install(site, files) {
  for (const [name, text] of Object.entries(files)) site.page(text, `/content/${name}`);
  return `${site.origin}/content/${/<resource [^>]*href="([^"]+)"/.exec(files['imsmanifest.xml'])[1]}`;
}

/** Runs in the course's page. */
function startRuntime(cmi) {
  const runtime = new window.Scorm12API({ lmsCommitUrl: '/commit', logLevel: 5 });
  runtime.loadFromJSON({ cmi });
  window.calls = [];
  window.API = {};
  for (const name of ['Initialize', 'GetValue', 'SetValue', 'Commit', 'Finish', 'GetLastError']) {
    window.API[`LMS${name}`] = (...args) => {
      const result = runtime[`LMS${name}`](...args);
      window.calls.push({ name, args, result });
      return result;
    };
  }
}

/** What SCORM 1.2 asks of one visit, including what scorm-again lets pass. */
function expectLawful(calls, isPreview) {
  const names = calls.map(({ name }) => name);
  expect(names.lastIndexOf('Initialize')).toBe(0);
  expect(names.indexOf('Finish')).toBe(isPreview ? -1 : names.length - 1);
  for (const { name, args, result } of calls) {
    for (const arg of args) expect(typeof arg).toBe('string');
    if (name !== 'SetValue') continue;
    const [key, value] = args;
    expect(result, key).toBe('true');
    if (key === 'cmi.core.exit') expect(['suspend', '']).toContain(value);
    if (key === 'cmi.core.score.raw') expect(value).toMatch(/^(\d\d?|100)$/);
    if (key === 'cmi.suspend_data') expect(value.length).toBeLessThanOrEqual(4096);
  }
}

export async function courseOn(page, site) {
  site.page(readFileSync(RUNTIME), '/runtime.js');
  const course = {
    /** As last committed. */
    record: { core: {} },
    offline: false,
    /** Opens a page with the run-time and `body`, and gives its frame. */
    async launch(body) {
      const { core, suspend_data } = course.record;
      const start = `(${startRuntime})(${JSON.stringify({ core, suspend_data })})`;
      await page.goto(
        site.page(
          `<!doctype html><script src="/runtime.js"></script><script>${start}</script>${body}`,
        ),
      );
      return page.frameLocator('iframe');
    },
    /** Closes the frame as a course's menu does, and gives the visit's calls. */
    async leave() {
      await page.locator('iframe').evaluate((frame) => {
        frame.setAttribute('src', 'about:blank');
        return new Promise((resolve) => frame.addEventListener('load', resolve));
      });
      const calls = await page.evaluate(() => window.calls);
      expectLawful(calls, course.record.core.lesson_mode === 'browse');
      return calls;
    },
  };
  await page.route('**/commit*', (route) => {
    if (!course.offline) course.record = route.request().postDataJSON().cmi;
    return route.fulfill({ status: course.offline ? 503 : 200, json: {} });
  });
  return course;
}

/** As high as Moodle's. */
export const frameOf = (address) => `<iframe src="${address}" width="1000" height="500"></iframe>`;
