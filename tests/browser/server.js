import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { basename } from 'node:path';

/**
 * Serves dist/site under /course/week-3/, and at each path in `pages` that page's HTML. Anything
 * but HTML and scripts goes out as plain text, as on a careless host.
 */
export async function serve(headers = {}) {
  const pages = {};
  const handlers = {};
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    if (handlers[pathname]) return handlers[pathname](searchParams, request, response);
    const name = pathname.endsWith('/') ? 'index.html' : basename(pathname);
    const inSite = pathname.startsWith('/course/week-3/');
    const file = new URL(`../../dist/site/${name}`, import.meta.url);
    const body = pages[pathname] ?? (inSite && (await readFile(file).catch(() => undefined)));
    const type = { html: 'text/html', js: 'text/javascript' }[name.split('.').pop()];
    response.writeHead(body ? 200 : 404, { 'content-type': type ?? 'text/plain', ...headers });
    response.end(body || '');
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    origin,
    app: `${origin}/course/week-3/`,
    /** Returns its address. */
    page(html, path = `/page-${Object.keys(pages).length}.html`) {
      pages[path] = html;
      return origin + path;
    },
    /** Lets `handler(query, request, response)` answer the requests for a path. */
    handle(path, handler) {
      handlers[path] = handler;
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
