import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { printedBy } from '../support/printing.js';
import { scan } from '../support/scan.js';
import { useSite } from '../support/site.js';

const site = useSite();
const [prices, child, gas, gift] = ['prices', 'child', 'gas', 'gift'].map((name) =>
  JSON.parse(readFileSync(`demo/mihon/${name}.json`)),
);

const embed = (attributes, campaigns, options) =>
  site.embed(
    `<meta charset="utf-8"><style>@page { size: A4; margin: 12mm } body { margin: 0 }</style>
    <denki-savings view="quote" as-of="2026-12-26" apply-url="/apply?p={plan}&c={programs}" ${attributes}>
      ${[prices, ...campaigns].map((file) => `<script type="application/json">${JSON.stringify(file)}</script>`).join('')}
    </denki-savings>`,
    options,
  );

test('the whole questionnaire, a change of plan and the way to apply, by keyboard alone', async () => {
  const { page, widget, settle, text, errors } = await embed('', [child, gas, gift], { width: 375 });
  const focused = () =>
    widget(({ shadowRoot: { activeElement: node } }) => {
      if (!node) return {};
      const { top, bottom } = node.getBoundingClientRect();
      return {
        label: (node.closest('label') ?? node).innerText.trim(),
        isHeading: node.matches('[data-heading]'),
        isInSight: top >= 0 && bottom <= innerHeight + 1,
      };
    });
  async function tabTo(wanted) {
    for (let presses = 0; presses < 30; presses++) {
      await page.keyboard.press('Tab');
      const { label, isInSight } = await focused();
      if (label?.startsWith(wanted)) return assert.ok(isInSight, `"${wanted}" is out of sight`);
    }
    assert.fail(`Tab never reached "${wanted}"`);
  }
  for (const [wanted, key, heading] of [
    ['4人', 'Enter', /電気代/],
    ['16,000円', 'Space', /いまのご契約/],
    ['東京電力の従量電灯B', 'Enter', /アンペア/],
    ['40 A', 'Enter', /あてはまるもの/],
    ['12歳以下', 'Space'],
    ['みほん電力のガス', 'Space'],
    ['結果を見る', 'Enter', /^おすすめ たっぷり$/],
    ['ベーシック', 'Enter', /^ベーシック$/],
  ]) {
    await tabTo(wanted);
    await page.keyboard.press(key);
    await settle();
    const { label, isHeading, isInSight } = await focused();
    assert.deepEqual([isHeading, isInSight], [Boolean(heading), true], `after "${wanted}"`);
    if (heading) assert.match(label, heading);
  }
  assert.match(await text(), /約192,000円/);
  await tabTo('このプランで申し込む');
  assert.equal(await widget(({ shadowRoot }) => shadowRoot.activeElement.search), '?p=B1&c=mihon-child,mihon-gas');
  assert.deepEqual(errors, []);
});

const alsoForChildren = (id, ja, en, count, notes) => ({
  ...child,
  id,
  name: { ja, en },
  periods: [{ ...child.periods[0], count }],
  notes,
  examples: undefined,
});
const FEE = {
  caution: true,
  text: { ja: '1年以内に解約すると、3,000円かかります。', en: 'Leaving within a year costs ¥3,000.' },
};
const FIVE = [
  child,
  gas,
  alsoForChildren('web', 'Webお申込み割', 'Online sign-up discount', 6),
  alsoForChildren('school', '新入学おめでとう割', 'Starting school discount', 12, [FEE]),
  alsoForChildren('long', 'ずっとおトク長期割', 'Long-term customer discount', 36),
];
const HOME = { size: { amperes: 40 }, switching: { from: 'tokyo-juryo-b' } };
const SHOP = 'shop-name="みほん電力 本店" shop-contact="電話 0000-00-0000（平日 9〜17時）" shop-registration="A0000"';

for (const [lang, print, onBill] of [
  ['ja', '印刷', /2026年12月分で比べると/],
  ['en', 'Print', /Dec(ember)? 2026 bill/],
])
  for (const [mode, counted] of [
    ['customer', [child, gas]],
    ['staff', [child, gas]],
    ['staff', FIVE],
  ])
    test(`${print} gives ${mode} one A4 page with a bill and ${counted.length} campaigns, and a QR code to apply`, async () => {
      const { page, press, select, type, widget, settle, errors } = await embed(
        `lang="${lang}" mode="${mode}" ${SHOP}`,
        [...counted, gift],
        { scale: 3, width: 703 },
      );
      const bill = { month: '2026-12', total: '16200', kwh: '430' };
      await widget((element, household) => void (element.household = household), {
        input: { answers: { hasChild: true, hasGas: true } },
        usage: mode === 'staff' ? HOME : { ...HOME, way: 'total', total: bill },
      });
      await settle();
      if (mode === 'staff') {
        await select('total-month', bill.month);
        for (const name of ['total', 'kwh']) await type(`total-${name}`, `${bill[name]}\t`);
      }
      const pdf = Buffer.from(await page.pdf({ preferCSSPageSize: true })).toString('latin1');
      assert.equal(pdf.match(/\/Type \/Page\b/g).length, 1);

      await page.emulateMediaType('print');
      await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
      const link = new URL(await scan(page, '.proposal .qr'));
      assert.deepEqual(
        [link.origin + link.pathname, link.searchParams.get('p'), link.searchParams.get('c').split(',').sort()],
        [`${site.server.origin}/apply`, 'F1', counted.map(({ id }) => id).sort()],
      );
      await page.emulateMediaType();
      await page.evaluate(() => dispatchEvent(new Event('afterprint')));

      // Last, since the browser's print dialog stays open and bars a PDF.
      const paper = await printedBy(page, () => press(print));
      assert.match(paper, onBill);
      for (const { name } of counted) assert.ok(paper.includes(name[lang]), name[lang]);
      assert.deepEqual(errors, []);
      await page.close();
    });
