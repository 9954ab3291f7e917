/** The function that packaging.mjs wraps the whole script in. */
declare const fewOnesBundle: () => void;

function findScript(): string {
  if (typeof document === 'undefined') return '';
  if (document.currentScript) return (document.currentScript as HTMLScriptElement).src;
  // A module is no `currentScript`, and a classic script cannot even name `import.meta`.
  const named = /(?:https?|file):\/\/.*?(?=:\d+:\d+)/.exec(new Error().stack ?? '')?.[0] ?? '';
  return named === location.href.split('#')[0] ? '' : named;
}

/** Where this script came from. Empty if it is inline, and in a worker. */
export const scriptUrl: string = import.meta.env.DEV ? '' : findScript();

let blobUrl: string | undefined;

/** The whole app as a script, without a request for it. */
export function ownScript(): string {
  return `(${fewOnesBundle})()`;
}

/** The same at an address, for a worker or a download. */
export function ownSource(): string {
  blobUrl ??= URL.createObjectURL(new Blob([ownScript()], { type: 'text/javascript' }));
  return blobUrl;
}

function tryToStart(url: string): Promise<Worker | undefined> {
  return new Promise<Worker>((resolve, reject) => {
    const worker = new Worker(url);
    worker.onmessage = () => resolve(worker);
    worker.onerror = reject;
  }).catch(() => undefined);
}

let refused = false;
let startedOnce = false;

/**
 * Starts a worker, or gives undefined where the page may have none. A strict CSP allows only the
 * script's own address; file://, a sandbox and another origin allow only a blob.
 */
export async function spawn(): Promise<Worker | undefined> {
  if (refused) return undefined;
  const sameOrigin = scriptUrl.startsWith(`${self.origin}/`) && self.origin.startsWith('http');
  const worker = (sameOrigin && (await tryToStart(scriptUrl))) || (await tryToStart(ownSource()));
  startedOnce ||= worker !== undefined;
  refused = !startedOnce;
  return worker;
}
