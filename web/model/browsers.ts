/** The oldest that have all we use. vite.config.mjs and entries/index.html name the same. */
export const BROWSERS = 'Chrome or Edge 111, Firefox 125, Safari 16.4, or a later one';

/** Stands in a page until the script runs. entries/index.html has the same. */
export const LOADING = `Loading Few Ones. If this stays, scripts are turned off or the browser is too old: it needs ${BROWSERS}.`;
