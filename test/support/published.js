import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { serve } from './serve.js';
import { openStudio } from './studio.js';

/** Two editions of a 関西 site of two campaigns, as the built studio makes them. 堺市民割 gives 300 a month, and then 400. */
export async function publishEditions(browser) {
  const server = await serve({ '/': 'dist/studio' });
  const studio = await openStudio(browser, `${server.origin}/`);
  await studio.open('test/fixtures/draft-version-2.json');
  const editions = [];
  for (const 割引額 of ['300', '400']) {
    await studio.press('堺市民割');
    await studio.fill({ 割引額, 受付の最終日: '2099/12/31' });
    await studio.press('公開');
    editions.push(unzipSync(readFileSync(await studio.save('公開用ファイルを作る'))));
  }
  await studio.page.close();
  server.close();
  return editions;
}

/** The site that the built studio makes of a zip or a draft. */
export async function publishFile(browser, file) {
  const server = await serve({ '/': 'dist/studio' });
  const studio = await openStudio(browser, `${server.origin}/`);
  await studio.open(file);
  await studio.press('公開');
  const edition = unzipSync(readFileSync(await studio.save('公開用ファイルを作る')));
  await studio.page.close();
  server.close();
  return edition;
}

/** Puts these of an edition's files, or all, under /w/. */
export function upload(server, edition, names = Object.keys(edition)) {
  for (const name of names) server.files.set(`/w/${name}`, edition[name]);
}
