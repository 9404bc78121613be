import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

/** Serves folders under path prefixes on loopback. Anything put in `files`, by path, comes first.
 * `before` stands for a host's habits: it can set headers, or answer for itself. */
export async function serve(folders, port = 0, before = undefined) {
  const files = new Map();
  const server = createServer(async (request, response) => {
    await before?.(request, response);
    if (response.writableEnded) return;
    const path = new URL(request.url, 'http://loopback').pathname.replace(/\/$/, '/index.html');
    const prefix = Object.keys(folders).find((candidate) => path.startsWith(candidate));
    const body =
      files.get(path) ?? (prefix && (await readFile(join(folders[prefix], path.slice(prefix.length))).catch(() => {})));
    response.writeHead(body ? 200 : 404, { 'content-type': TYPES[extname(path)] ?? 'text/plain' });
    response.end(body && response.getHeader('content-encoding') ? gzipSync(body) : body);
  });
  await new Promise((resolve) => server.listen(port, '127.0.0.1', resolve));
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    files,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
