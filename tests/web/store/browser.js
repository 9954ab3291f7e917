// Tabs of one browser without a document: enough for the practice store and its gradebooks.

import { signal } from '@preact/signals';
import { withTask } from '../../../web/model/progress.js';
import { DEFAULT_STATE } from '../../../web/state/state.js';
import { openDevice } from '../../../web/store/device.js';
import { followPractice } from '../../../web/store/practice.js';

/** The tabs share its storage and channels. Their events wait until `deliver` is called. */
export class Browser {
  stored = new Map();
  isFull = false;
  #windows = [];
  #channels = new Set();
  #events = [];

  deliver() {
    for (const [target, event] of this.#events.splice(0)) target.dispatchEvent(event);
  }

  newWindow() {
    const page = new EventTarget();
    this.#windows.push(page);
    const tell = (targets, sender, type, content) => {
      for (const target of targets) {
        if (target !== sender) this.#events.push([target, Object.assign(new Event(type), content)]);
      }
    };
    const channels = this.#channels;
    return Object.assign(page, {
      localStorage: {
        getItem: (key) => this.stored.get(key) ?? null,
        removeItem: (key) => this.stored.delete(key),
        setItem: (key, text) => {
          if (this.isFull) throw new Error('Full');
          this.stored.set(key, text);
          tell(this.#windows, page, 'storage', { key });
        },
      },
      BroadcastChannel: class extends EventTarget {
        constructor() {
          super();
          channels.add(this);
        }
        postMessage(data) {
          tell(channels, this, 'message', { data });
        }
        close() {
          channels.delete(this);
        }
      },
    });
  }
}

/** Starts the practice view in a window. `bookOf` makes its gradebook from its device. */
export function startPractice(page, settings, bookOf) {
  const state = signal({ ...DEFAULT_STATE, view: 'practice', ...settings });
  const edit = (change) => {
    state.value = { ...state.value, ...change };
  };
  const device = openDevice(page);
  const practice = followPractice(() => state.value, edit, bookOf(device), device);
  const change = (at, task) => withTask(practice.progress.value, at, task);
  return {
    ...practice,
    state,
    go: edit,
    solve: (at) => practice.report(change(at, { outcome: 'solved', best: 1, tries: 1 })),
    fail: (at) => practice.report(change(at, { tries: 1 })),
    type: (at, text) => practice.edit(change(at, { draft: [text] })),
    solved: () => practice.progress.value.tasks.flatMap(({ best }, at) => (best > 0 ? at : [])),
  };
}
