import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const findOnPath = (...names) =>
  names
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Google\\Chrome\\Application\\chrome.exe',
];

async function fromRegistry() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome or Chromium was found. Install one, or set CHROME_PATH.');
  }
  // The package unpacks its own copy of the system libraries only when it believes it is on AWS Lambda.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  const { default: chromium } = await import('@sparticuz/chromium');
  return { executablePath: await chromium.executablePath(), headless: 'shell' };
}

/** Puppeteer's launch options for an installed Chrome, else the one from npm. `CHROME_PATH=npm` forces the latter. */
export async function chromiumOptions() {
  const installed =
    process.env.CHROME_PATH ??
    findOnPath('google-chrome-stable', 'google-chrome', 'chromium', 'chromium-browser') ??
    USUAL_PLACES.find(existsSync);
  return {
    ...(installed && installed !== 'npm' ? { executablePath: installed, headless: true } : await fromRegistry()),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      // Each window would otherwise load pages of Chrome's own interface, which takes longer than most tests.
      '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI',
      // Chromium refuses to run its sandbox as root.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  };
}
