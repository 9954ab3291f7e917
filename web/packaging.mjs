// Puts the WebAssembly into the one bundle, and turns that into the files in dist/.

import { readFileSync } from 'node:fs';
import { notices } from './notices.mjs';

/**
 * The script in ASCII, since a host page may have any encoding, and with nothing in it that would
 * end an inline script. Such characters stand only in strings, patterns, names and comments.
 * @param {string} code
 * @returns {string}
 */
function portable(code) {
  return code.replace(
    /[\u0080-\uffff]|<(?=\/script|!--)/gi,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/**
 * @param {boolean} isApp the page's script, or else the package's module
 * @returns {import('vite').Plugin}
 */
export function packaging(isApp) {
  return {
    name: 'packaging',
    enforce: 'post',
    generateBundle(_options, bundle) {
      const chunk = Object.values(bundle).find((file) => file.type === 'chunk');
      if (!chunk) throw new Error('Nothing was bundled');
      // The name lets the script copy its own source, notices included, to a worker or a package.
      const code = notices(chunk.moduleIds) + chunk.code;
      chunk.code = isApp ? `(function fewOnesBundle(){${code}})();\n` : code;
      if (!isApp) return;
      chunk.code = portable(chunk.code);

      /** @type {(fileName: string, source: string) => void} */
      const emit = (fileName, source) => void this.emitFile({ type: 'asset', fileName, source });
      const page = readFileSync(new URL('entries/index.html', import.meta.url), 'utf8');
      const icon = readFileSync(new URL('entries/icon.svg', import.meta.url), 'utf8');
      const oneFile = page
        .replace('icon.svg', `data:image/svg+xml,${encodeURIComponent(icon)}`)
        .replace(/<script src.*script>/, () => `<script>${chunk.code}</script>`);
      emit('few-ones.html', oneFile);
      emit('site/index.html', page);
      emit('site/icon.svg', icon);
      emit('site/few-ones.js', chunk.code);
      // Elements link to it, and the Embed dialog offers it for upload.
      emit('site/few-ones.html', oneFile);
    },
  };
}
