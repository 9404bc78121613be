// Takes the manual's pictures from the built demo.
import { launch, openPage } from './page.js';
import { serve } from './serve.js';
import { openStudio } from './studio.js';

const browser = await launch();
const server = await serve({ '/dist/': 'dist', '/': 'dist/site' });
const save = (page, name) => page.screenshot({ path: `docs/images/${name}.png` });

async function pictureOf(attributes, view, taps) {
  const markup = `<denki-savings ${attributes} share-url="/" apply-urls='{"nanto-chiiki-ouen": "/"}'></denki-savings>`;
  server.files.set(
    '/picture.html',
    `<!doctype html><body style="margin: 0"><script src="/dist/denki-savings.min.js"></script>${markup}`,
  );
  const { page, press } = await openPage(browser, `${server.origin}/picture.html`, view);
  for (const label of taps) await press(label);
  await page.evaluate(() => scrollTo(0, 0));
  await page.mouse.move(0, 0);
  return page;
}

const phone = await pictureOf('programs="nanto-chiiki-ouen"', { width: 375, height: 700 }, [
  'いま活動',
  'いいえ',
  'なし',
  'プランB',
  '30 A',
]);
const phonePicture = await phone.screenshot({ encoding: 'base64' });
const tablet = await pictureOf('mode="staff"', { width: 1024, height: 768 }, [
  '東北電力',
  '受付中だった',
  '切り替える',
  'eねっと',
  '12,000円',
]);
await save(tablet, 'tablet');
const framed = [phonePicture, await tablet.screenshot({ encoding: 'base64' })].map(
  (picture) => `<img src="data:image/png;base64,${picture}" style="border: 8px solid #1b2528; border-radius: 20px">`,
);
await tablet.setViewport({ width: 1480, height: 800 });
await tablet.setContent(
  `<body style="display: flex; align-items: end; justify-content: space-between">${framed.join('')}`,
);
await save(tablet, 'phone-and-tablet');

const studio = await openStudio(browser, `${server.origin}/dist/studio/`, { width: 1200, height: 760 });
await studio.open('test/fixtures/draft-version-2.json');
await studio.press('閉じる');
await studio.press('ようこそ割');
await save(studio.page, 'studio-campaign');
await studio.press('公開');
await save(studio.page, 'studio-publish');

await browser.close();
server.close();
