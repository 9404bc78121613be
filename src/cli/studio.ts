import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';

/** A browser keeps the draft for each address, so the usual port has to stay the same. */
export const USUAL_PORT = 4649;

const TYPES: Record<string, string> = { '.html': 'text/html; charset=utf-8', '.js': 'text/javascript; charset=utf-8' };

/** Serves the files in `folder`, and no other path, to this machine alone. */
export function serveStudio(folder: string, port: number): void {
  const names = (readdirSync(folder, { recursive: true }) as string[]).filter((name) =>
    statSync(join(folder, name)).isFile(),
  );
  const files = new Map(names.map((name) => [`/${name.replaceAll(sep, '/')}`, readFileSync(join(folder, name))]));
  const server = createServer((request, response) => {
    const path = request.url!.replace(/\?.*/, '').replace(/^\/$/, '/index.html');
    const body = files.get(path);
    response
      .writeHead(body ? 200 : 404, {
        'content-type': (body && TYPES[extname(path)]) ?? 'text/plain',
        'cache-control': 'no-cache',
      })
      .end(body ?? 'Not found');
  });
  server.on('error', ({ code }: NodeJS.ErrnoException) => {
    console.error(
      code === 'EADDRINUSE'
        ? `Port ${port} is in use. If that is the studio, open http://127.0.0.1:${port}/. If not, give another with --port.`
        : `Cannot listen on port ${port} (${code}).`,
    );
    process.exitCode = 1;
  });
  server.listen(port, '127.0.0.1', () => {
    console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    console.log(
      'ブラウザーでこのアドレスを開いてください。終わるときは Ctrl+C を押します。\nOpen this address in a browser. Ctrl+C stops it.',
    );
  });
}
