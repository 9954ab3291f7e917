// Serves the page from its sources, and compiles the WebAssembly again when C++ changes.

import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { promisify } from 'node:util';

const CPP = /^(core|wasm)\/.*\.[ch]pp$|^(wasm\/)?CMakeLists\.txt$/;

// Stands in for the bundle. worker/spawn.ts starts a worker from the source of this function.
const SCRIPT = `function fewOnesBundle() {
  import(self.origin + '/web/worker/serve.ts').then((worker) => worker.serve());
}
import('/web/entries/page.tsx').then((page) => page.mountPage(document.getElementById('few-ones-page')));
`;

/** @type {(name: string) => string} */
const entry = (name) => readFileSync(new URL(`entries/${name}`, import.meta.url), 'utf8');

/** @type {Record<string, { type: string, content: () => string }>} */
const FILES = {
  '/': { type: 'text/html', content: () => entry('index.html') },
  '/icon.svg': { type: 'image/svg+xml', content: () => entry('icon.svg') },
  '/few-ones.js': { type: 'text/javascript', content: () => SCRIPT },
};

/**
 * Reloads the page with new WebAssembly, or shows the compiler's errors over it.
 * @param {import('vite').ViteDevServer} server
 * @returns {Promise<void>}
 */
async function recompile({ config, moduleGraph, ws }) {
  config.logger.info('Compiling the WebAssembly', { timestamp: true });
  try {
    await promisify(execFile)(process.execPath, ['wasm/toolchain/tasks.mjs', 'wasm'], {
      cwd: config.root,
    });
    moduleGraph.invalidateAll();
    ws.send({ type: 'full-reload' });
    config.logger.info('Compiled', { timestamp: true });
  } catch (error) {
    config.logger.error(String(error));
    ws.send({ type: 'error', err: { message: String(error), stack: '' } });
  }
}

/** @type {import('vite').Plugin} */
export const devServer = {
  name: 'dev-server',
  apply: 'serve',
  config: () => ({
    // Half-written WebAssembly must not reload the page.
    server: { watch: { ignored: ['**/.build/**', '**/dist/**'] } },
    optimizeDeps: { entries: ['web/entries/page.tsx'] },
  }),
  // Emscripten's loader is CommonJS, which only the bundler converts.
  transform: (code, path) =>
    path.endsWith('/bindings.cjs') ? `${code}\nexport default Module;` : undefined,
  configureServer(server) {
    server.middlewares.use((request, response, next) => {
      const file = FILES[request.url?.split('?')[0] ?? ''];
      if (!file) return next();
      response.setHeader('Content-Type', file.type);
      response.end(file.content());
    });

    // One compiler runs at a time, and one more run covers all that was saved meanwhile.
    let compiling = Promise.resolve();
    let queued = false;
    server.watcher.on('all', (_event, path) => {
      if (queued || !CPP.test(relative(server.config.root, path))) return;
      queued = true;
      compiling = compiling.then(() => {
        queued = false;
        return recompile(server);
      });
    });
  },
};
