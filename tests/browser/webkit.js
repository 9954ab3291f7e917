// Drives WebKitGTK through plain WebDriver, since Playwright knows only its own build of WebKit.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect } from '@playwright/test';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** `webkit` is what `findWebKit` gives. The caller must call `close`. */
export async function launchWebKit({ driver, browser }) {
  const port = await freePort();
  const command = ['-a', 'dbus-run-session', driver, '--host=127.0.0.1', `--port=${port}`];
  // A process group of its own lets us end the display, the driver and the browser together.
  const group = spawn('xvfb-run', command, { detached: true, stdio: 'ignore' });
  const request = async (path, body, method = body ? 'POST' : 'GET') => {
    const address = `http://127.0.0.1:${port}${path}`;
    const { value } = await (await fetch(address, { method, body: JSON.stringify(body) })).json();
    if (value?.error) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  };

  let session;
  try {
    await expect(() => request('/status')).toPass({ timeout: 60_000 });
    const options = { binary: browser, args: ['--automation'] };
    const capabilities = { alwaysMatch: { 'webkitgtk:browserOptions': options } };
    session = `/session/${(await request('/session', { capabilities })).sessionId}`;
    await request(`${session}/timeouts`, { implicit: 30_000 });
    await request(`${session}/window/rect`, { width: 1260, height: 1000 });
  } catch (error) {
    process.kill(-group.pid);
    throw error;
  }

  const post = (path, body = {}) => request(session + path, body);
  const run = (action, ...args) =>
    post('/execute/sync', { script: `return (${action})(...arguments)`, args });
  const find = (value) => post('/element', { using: 'xpath', value });
  const act = async (path, action, body) =>
    post(`/element/${Object.values(await find(path))[0]}/${action}`, body);
  return {
    run,
    goto: (url) => post('/url', { url }),
    back: () => post('/back'),
    enterFrame: async () => post('/frame', { id: await find('//iframe') }),
    leaveFrame: () => post('/frame', { id: null }),
    press: (name) =>
      act(`//*[self::a or self::button][normalize-space(text())="${name}"]`, 'click'),
    type: (label, text) =>
      act(`//input[@aria-label="${label}"] | //label[contains(., "${label}")]/input`, 'value', {
        text,
      }),
    expectText: (selector, text) =>
      expect
        .poll(() => run((wanted) => document.querySelector(wanted)?.textContent ?? '', selector))
        .toContain(text),
    async close() {
      await request(session, undefined, 'DELETE').finally(() => process.kill(-group.pid));
    },
  };
}
