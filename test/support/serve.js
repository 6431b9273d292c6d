import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, normalize } from 'node:path';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.png': 'image/png',
  '.json': 'application/json',
  '.md': 'text/markdown; charset=utf-8',
  '.svg': 'image/svg+xml',
};

/** Starts an HTTP server on a free loopback port. */
export async function listen(handler) {
  const server = createServer(handler);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}

/** Serves a folder under a sub-path. `?csp=` sets a page's Content Security Policy. */
export async function serveFolder(folder) {
  const prefix = '/some/path/';
  const server = await listen(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
    // As static hosts do, it gives a folder its slash and its index.
    if (!extname(pathname) && !pathname.endsWith('/'))
      return response.writeHead(301, { Location: `${pathname}/` }).end();
    const file = normalize(pathname.replace(/\/$/, '/index.html').slice(prefix.length));
    const body =
      pathname.startsWith(prefix) && (await readFile(join(folder, file)).catch(() => undefined));
    if (!body) return response.writeHead(404).end();
    // A sandboxed page has no origin of its own, so even its scripts need this.
    response.setHeader('Access-Control-Allow-Origin', '*');
    if (searchParams.has('csp'))
      response.setHeader('Content-Security-Policy', searchParams.get('csp'));
    response
      .writeHead(200, { 'Content-Type': TYPES[extname(file)] ?? 'application/octet-stream' })
      .end(body);
  });
  return { ...server, url: server.url + prefix };
}
