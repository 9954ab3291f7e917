// The address at which students find the app.

import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { appAt, isPrivate } from '../../exports/snippets.js';
import { type Store, useStore } from '../../store/store.js';
import { scriptUrl } from '../../worker/spawn.js';

/** The typed address outlasts the dialog, because a lecturer shares one example after another. */
const typed = signal<string>();

export function publishedApp({ home }: Store): string {
  return typed.value === undefined || typed.value === home.value ? home.value : appAt(typed.value);
}

export function Publishing(): JSX.Element {
  const store = useStore();
  return (
    <>
      <label class="field">
        Address of the app
        <input
          type="text"
          value={typed.value ?? store.home.value}
          onInput={(event) => {
            typed.value = event.currentTarget.value;
          }}
        />
      </label>
      {isPrivate(publishedApp(store)) && (
        <p class="mistake">
          <span>
            Students cannot reach this address. Upload{' '}
            {scriptUrl ? (
              <a href="few-ones.html" download="few-ones.html">
                few-ones.html
              </a>
            ) : (
              'this file, few-ones.html,'
            )}{' '}
            to any site that serves files over https, such as your department’s site or GitHub
            Pages. Then type its address here.
          </span>
        </p>
      )}
    </>
  );
}
