import { setTimeout as sleep } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from './chromium.js';

export const launch = async () => puppeteer.launch(await chromiumOptions());

/** A page with the widget on it, driven with a real mouse and keyboard. */
export async function openPage(
  browser,
  url,
  { width = 1024, height = 768, scale = 1, prepare, waitsForWidget = true } = {},
) {
  const page = await browser.newPage();
  const errors = [];
  let last = {};
  page.on('pageerror', (error) => errors.push(error.message));
  await page.setViewport({ width, height, deviceScaleFactor: scale });
  await prepare?.(page);
  await page.goto(url);
  const widget = (action, ...args) => page.$eval('denki-savings', action, ...args);
  const settle = () =>
    widget(async (element) => {
      await customElements.whenDefined('denki-savings');
      while (!(await element.updateComplete));
    });
  const text = () =>
    widget((element) => [...element.shadowRoot.querySelectorAll('.root')].map((root) => root.innerText).join(''));
  if (waitsForWidget) await settle();
  return {
    page,
    errors,
    widget,
    settle,
    text,
    waitForText: (wanted) =>
      page.waitForFunction(
        (part) => document.querySelector('denki-savings')?.shadowRoot?.textContent.includes(part),
        { polling: 50, timeout: 10_000 },
        wanted,
      ),
    async press(label) {
      const button = await page.evaluateHandle((wanted) => {
        const buttons = [
          ...document.querySelector('denki-savings').shadowRoot.querySelectorAll('button, summary, label.choice'),
        ];
        const visible = buttons.filter((candidate) => candidate.checkVisibility());
        const found =
          visible.find((one) => one.innerText.trim() === wanted) ??
          visible.find((one) => one.innerText.includes(wanted));
        if (!found) throw new Error(`No button says "${wanted}"`);
        if (!found.closest('.bar')) found.scrollIntoView({ block: 'center' });
        return found;
      }, label);
      // A second press on the same spot, sooner than this, is taken for a double tap.
      const { x, y } = await button.clickablePoint();
      if (Math.hypot(x - last.x, y - last.y) < 40) await sleep(420);
      last = { x, y };
      await button.click();
      await button.dispose();
      await settle();
    },
    async type(id, typed) {
      await widget((element, wanted) => {
        const field = element.shadowRoot.getElementById(wanted);
        field.focus();
        field.select();
      }, id);
      await page.keyboard.type(typed);
      await settle();
    },
    async select(id, value) {
      await page.select(`denki-savings >>> #${id}`, value);
      await settle();
    },
  };
}
