/** The oldest that have all we use. vite.config.mjs and entries/index.html name the same. */
export const BROWSERS = 'Chrome or Edge 111, Firefox 125, Safari 16.4, or a later one';
