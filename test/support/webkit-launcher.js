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
export function webkitLauncher() {
  let driver, origin, session, current;
  const send = async (method, path, body) => {
    const { value } = await (await fetch(origin + path, { method, body: body && JSON.stringify(body) })).json();
    if (value?.error) throw new Error(`WebKitWebDriver: ${value.message}`);
    return value;
  };

  async function connect() {
    if (!findOnPath('WebKitWebDriver') || !findOnPath('xvfb-run'))
      throw new Error('Install webkit2gtk-driver, xvfb, xauth and dbus-x11.');
    const port = await freePort();
    origin = `http://127.0.0.1:${port}`;
    driver = spawn('xvfb-run', ['-a', '-s', '-screen 0 1280x1024x24', 'WebKitWebDriver', `--port=${port}`], {
      detached: true,
      stdio: 'ignore',
    });
    for (let tries = 0; tries < 100 && !(await send('GET', '/status').catch(() => {})); tries++) await sleep(200);
    // The driver sometimes misses a page's load and waits for ever. The runner hears from the page itself anyway.
    session = (await send('POST', '/session', { capabilities: { alwaysMatch: { pageLoadStrategy: 'none' } } }))
      .sessionId;
  }

  return {
    name: 'WebKit',
    type: 'webdriver',
    concurrency: 1,
    async startSession(id, url) {
      if (!session) await connect();
      current = id;
      await send('POST', `/session/${session}/url`, { url });
    },
    isActive: (id) => id === current,
    getBrowserUrl: () => send('GET', `/session/${session}/url`),
    async stopSession() {
      current = undefined;
      return {};
    },
    async stop() {
      if (session) await send('DELETE', `/session/${session}`).catch(() => {});
      if (driver) process.kill(-driver.pid);
    },
  };
}
