import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { findOnPath } from './chromium.js';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  server.close();
  return port;
}

/** WebKitGTK through its WebDriver, on a virtual display. It is Safari's engine, but it is not an iPad. */
export async function startWebKit() {
  if (!findOnPath('WebKitWebDriver') || !findOnPath('xvfb-run'))
    throw new Error('Install webkit2gtk-driver, xvfb, xauth and dbus-x11.');
  const port = await freePort();
  const driver = spawn('xvfb-run', ['-a', '-s', '-screen 0 1280x1024x24', 'WebKitWebDriver', `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  });
  const send = async (method, path, body) => {
    const { value } = await (
      await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) })
    ).json();
    if (value?.error) throw new Error(`WebKitWebDriver: ${value.error}: ${value.message}`);
    return value;
  };
  for (let tries = 0; tries < 100 && !(await send('GET', '/status').catch(() => {})); tries++) await sleep(200);
  // The driver sometimes misses a page's load and waits for ever, so callers look at the page themselves.
  const { sessionId } = await send('POST', '/session', { capabilities: { alwaysMatch: { pageLoadStrategy: 'none' } } });
  const command = (method, path, body) => send(method, `/session/${sessionId}${path}`, body);
  return {
    command,
    async stop() {
      await command('DELETE', '').catch(() => {});
      process.kill(-driver.pid);
    },
  };
}
