/** Texts that are kept on this device, and shared by the tabs of its browser. */
export interface Device {
  read(key: string): string | undefined;
  /** Returns false if the text will be gone once the open tabs are closed. */
  write(key: string, text: string): boolean;
  remove(key: string): void;
  /** Whether `write` would keep a text of the usual length. */
  isWritable(): boolean;
  /** Calls `changed` whenever another tab may have written something. */
  watch(changed: () => void): void;
  close(): void;
}

const RECORD_LENGTH = 8000;

/** Browsers refuse storage and channels by throwing, for example in a sandboxed frame. */
function ifAllowed<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/**
 * Keeps texts in `localStorage`. A text that it refuses stays in memory and is broadcast to the other
 * open tabs, so that they still do not overwrite each other's scores.
 */
export function openDevice(page: Window & typeof globalThis): Device {
  const refused = new Map<string, string>();
  const watchers: (() => void)[] = [];
  const tell = (): void => {
    for (const changed of watchers) changed();
  };
  const onStorage = ({ key }: StorageEvent): void => {
    refused.delete(key ?? '');
    tell();
  };
  const listening = new AbortController();
  page.addEventListener('storage', onStorage, { signal: listening.signal });
  // A page hears nothing while it waits in the browser's back/forward cache.
  page.addEventListener('pageshow', tell, { signal: listening.signal });
  const channel = ifAllowed(() => new page.BroadcastChannel('few-ones'));
  channel?.addEventListener('message', ({ data }) => {
    if (typeof data?.text === 'string') refused.set(data.key, data.text);
    tell();
  });

  return {
    read: (key) => refused.get(key) ?? ifAllowed(() => page.localStorage.getItem(key)) ?? undefined,
    write(key, text) {
      try {
        page.localStorage.setItem(key, text);
        refused.delete(key);
        return true;
      } catch {
        refused.set(key, text);
        ifAllowed(() => channel?.postMessage({ key, text }));
        return false;
      }
    },
    remove(key) {
      refused.delete(key);
      ifAllowed(() => page.localStorage.removeItem(key));
    },
    isWritable: () =>
      ifAllowed(() => {
        page.localStorage.setItem('few-ones.probe', ' '.repeat(RECORD_LENGTH));
        page.localStorage.removeItem('few-ones.probe');
        return true;
      }) ?? false,
    watch(changed) {
      watchers.push(changed);
    },
    close() {
      listening.abort();
      channel?.close();
    },
  };
}
