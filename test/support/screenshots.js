// Takes the pictures of the quote from the built demo.
import { MIHON_FAMILY } from './mihon.js';
import { launch, openPage } from './page.js';
import { serve } from './serve.js';

const browser = await launch();
const server = await serve({ '/dist/': 'dist', '/': 'dist/site' });
const save = (page, name) => page.screenshot({ path: `docs/images/${name}.png` });

async function pictureOf(path, view, taps) {
  const { page, press } = await openPage(browser, `${server.origin}/${path}`, view);
  for (const label of taps) await press(label);
  await page.evaluate(() => scrollTo(0, 0));
  await page.mouse.move(0, 0);
  return page;
}

await save(await pictureOf('index.html', { width: 1100, height: 700 }, []), 'quote-start');
const phone = await pictureOf('index.html', { width: 375, height: 700 }, [...MIHON_FAMILY, '結果を見る']);
const phonePicture = await phone.screenshot({ encoding: 'base64' });
await phone.emulateMediaType('print');
await phone.setViewport({ width: 794, height: 1123 });
await phone.addStyleTag({ content: 'body { padding: 12mm }' });
await phone.evaluate(() => dispatchEvent(new Event('beforeprint')));
await save(phone, 'proposal');
const tablet = await pictureOf('staff.html', { width: 1024, height: 768 }, MIHON_FAMILY);
const framed = [phonePicture, await tablet.screenshot({ encoding: 'base64' })].map(
  (picture) => `<img src="data:image/png;base64,${picture}" style="border: 8px solid #1b2528; border-radius: 20px">`,
);
await tablet.setViewport({ width: 1480, height: 800 });
await tablet.setContent(
  `<body style="display: flex; align-items: end; justify-content: space-between">${framed.join('')}`,
);
await save(tablet, 'phone-and-tablet');

await browser.close();
server.close();
