const GREET_EVERY_MS = 1000;
const GREETINGS = 10;

/**
 * Tells the page around this frame how tall the content is, as Canvas and H5P's resizer expect.
 * A height is no secret, so it goes to any origin.
 */
export function reportHeight(content: HTMLElement): void {
  // H5P's resizer throws when it answers a sandboxed frame, but resizes one that never said hello.
  const sandboxed = self.origin === 'null';
  let greeted = false;
  const post = (message: object): void => parent.postMessage(message, '*');
  const report = (): void => {
    // A frame in a closed tab of the host has no height, and should keep the one it was given.
    const height = Math.ceil(content.getBoundingClientRect().height);
    if (height === 0) return;
    post({ subject: 'lti.frameResize', height });
    if (greeted || sandboxed) post({ context: 'h5p', action: 'resize', scrollHeight: height });
  };
  // The resizer may load after this frame does.
  const greet = (left: number): void => {
    if (greeted || left === 0) return;
    if (sandboxed) report();
    else post({ context: 'h5p', action: 'hello' });
    setTimeout(greet, GREET_EVERY_MS, left - 1);
  };
  addEventListener('message', ({ source, data }) => {
    if (source !== parent || data?.context !== 'h5p') return;
    if (data.action === 'ready') return greet(1);
    greeted ||= data.action === 'hello';
    report();
  });
  new ResizeObserver(report).observe(content);
  greet(GREETINGS);
}
