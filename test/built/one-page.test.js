import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { CHUBU, household, NANTO, OPEN_ON, TOHOKU } from '../support/households.js';
import { launch, openPage } from '../support/page.js';
import { serve } from '../support/serve.js';

const browser = await launch();
const server = await serve({ '/': 'dist' });
after(() => Promise.all([browser.close(), server.close()]));
server.files.set(
  '/index.html',
  '<!doctype html><meta charset="utf-8"><script src="/denki-savings.min.js"></script><denki-savings></denki-savings>',
);

const SHOP = {
  shopName: '駅前店',
  shopContact: '0120-000-000（9:00〜18:00）',
  shopRegistration: 'A0000',
  edition: '1',
};
/** A browser's usual margins. */
const A4 = { format: 'A4', margin: { top: '10mm', bottom: '10mm', left: '10mm', right: '10mm' } };
const SWITCHERS = { [NANTO]: { plan: 'other' }, [TOHOKU]: { planStartsOn: undefined }, [CHUBU]: { plan: 'other' } };

async function skipTheRest({ widget, settle }) {
  const skip = ({ shadowRoot }) => {
    const button = shadowRoot.querySelector('.skip');
    button?.click();
    return Boolean(button);
  };
  while (await widget(skip)) await settle();
}

async function giveBill({ press, widget, select, type, text }) {
  await press('回答を変更');
  await press('明細（検針票）');
  const month = await widget(({ shadowRoot }) => shadowRoot.getElementById('total-month').options[2].value);
  await select('total-month', month);
  await type('total-total', '12000');
  await type('total-kwh', '350');
  await press('次へ');
  assert.match(await text(), /割引の期間/);
}

for (const id of [NANTO, TOHOKU, CHUBU])
  for (const hasBill of [true, false])
    test(`${id} is one A4 page for ${hasBill ? 'a switcher with a bill' : 'someone who knows nothing'}`, async () => {
      const opened = await openPage(browser, `${server.origin}/`);
      const set = (properties) =>
        opened.widget((element, given) => void Object.assign(element, given), properties).then(opened.settle);
      await set({
        ...SHOP,
        programs: id,
        asOf: OPEN_ON[id],
        applyUrls: { [id]: 'https://retailer.example/apply?plan={plan}' },
        inputs: hasBill ? { [id]: household(id, SWITCHERS[id], { typicalBill: undefined }) } : {},
      });
      await skipTheRest(opened);
      if (hasBill) await giveBill(opened);
      await opened.page.evaluate(() =>
        addEventListener('beforeprint', () => {
          window.onPaper = document.querySelector('denki-savings').shadowRoot.querySelector('.sheet')?.textContent;
        }),
      );
      for (const lang of ['ja', 'en']) {
        await set({ lang });
        const pdf = Buffer.from(await opened.page.pdf(A4)).toString('latin1');
        assert.match(await opened.page.evaluate(() => window.onPaper), hasBill ? /12,000.*A0000/s : /A0000/);
        assert.equal(pdf.match(/\/Type \/Page\b/g).length, 1, lang);
      }
      await opened.page.close();
    });
