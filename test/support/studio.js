import assert from 'node:assert/strict';
import { readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { openPage } from './page.js';
import { scratchFolder } from './scratch.js';

/** In the page: the control with these words, inside the last card or section whose title holds `within`. */
function controlNamed(words, within, kinds) {
  const titled = [...document.querySelectorAll('.card, section')].filter((box) =>
    box.querySelector('h2, h3')?.textContent.includes(within),
  );
  const scope = within ? titled.at(-1) : document;
  const all = [...(scope?.querySelectorAll(kinds) ?? [])];
  const candidates = [...all.filter((one) => one.checkVisibility()), ...all.filter((one) => !one.closest('.menu'))];
  const text = (one) => one.textContent.replace(/\s+/g, ' ').trim();
  const found =
    candidates.find((one) => text(one) === words) ??
    candidates.find((one) => !one.closest('aside') && text(one).includes(words));
  if (!found) throw new Error(`Nothing says "${words}" in "${within}"`);
  const control = found.control ?? found;
  for (let fold = control.parentElement.closest('details'); fold; fold = fold.parentElement.closest('details'))
    if (!fold.querySelector('summary').contains(control)) fold.open = true;
  control.scrollIntoView({ block: 'center' });
  return control;
}

/** Works the studio as a clerk does, by the words on the screen, in a browser profile of its own. */
export async function openStudio(browser, url, view = { width: 1360, height: 900 }) {
  const { folder } = scratchFolder();
  const context = await browser.createBrowserContext({ downloadBehavior: { policy: 'allow', downloadPath: folder } });
  const preview = await openPage(context, url, { ...view, waitsForWidget: false });
  const { page } = preview;
  await page.waitForSelector('denki-studio nav');
  const find = (words, within, kinds = 'label') => page.evaluateHandle(controlNamed, words, within, kinds);
  let saved = 0;
  const studio = {
    page,
    preview,
    text: (selector = 'main') => page.$eval(selector, (node) => node.innerText),
    valueOf: async (words, within) => (await find(words, within)).evaluate((control) => control.value),
    async press(words, within) {
      await (await find(words, within, 'button, summary, .tick')).click();
    },
    /** By each field's label. A drop-down takes the words of its option. */
    async fill(values, within) {
      for (const [words, text] of Object.entries(values)) {
        const control = await find(words, within);
        const option = await control.evaluate(
          (one, wanted) =>
            one.options
              ? [...one.options].find((each) => each.text.includes(wanted)).value
              : (one.focus(), one.select()),
          text,
        );
        if (option !== undefined) await control.select(option);
        else if (text === '') await page.keyboard.press('Backspace');
        else await page.keyboard.sendCharacter(text);
        await page.evaluate(() => document.activeElement.blur());
      }
    },
    /** If asked, it agrees to replace what is there. */
    async open(file) {
      await (await page.$('#open')).uploadFile(file);
      await page.waitForFunction(
        (name) => {
          document.querySelector('dialog [value=yes]')?.click();
          return document.querySelector('.notice').innerText.includes(name);
        },
        { polling: 50 },
        file.split('/').at(-1),
      );
    },
    /** Presses a button, and gives the path of the file that it saves. */
    async save(words) {
      await studio.press(words);
      for (let tries = 0; ; tries++) {
        const name = readdirSync(folder).find((one) => /^[a-z].*\.(zip|json)$/.test(one));
        const path = name && join(folder, `${++saved}-${name}`);
        if (name) return (renameSync(join(folder, name), path), path);
        assert.ok(tries < 200, `"${words}" saved nothing: ${await studio.text('.notice')}`);
        await sleep(100);
      }
    },
  };
  return studio;
}
