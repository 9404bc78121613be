import { forBills, needing, program, tariff, tiers } from '../quote/retailer.js';
import { until } from './driver.js';
import { mount } from './mount.js';

const byAmperes = (perTen) => ({
  basic: { byAmperes: Object.fromEntries([10, 20, 30, 40, 50, 60].map((size) => [size, `${(size / 10) * perTen}`])) },
});
const NIGHT = {
  bands: [
    { id: 'day', label: '昼', price: '46' },
    { id: 'night', label: '夜', price: '28', hours: [{ from: '23:00', to: '07:00' }] },
  ],
};
const PLANS = ['small', 'large', 'gas', 'night'];
const HAS_GAS = {
  id: 'hasGas',
  type: 'boolean',
  shared: true,
  label: { ja: 'ガスもお使いですか？', en: 'Do you take gas?' },
};

/** A gas company in 北海道 with four plans, whose fuel adjustment is the regulated plan's. */
export const AOBA_PRICES = {
  format: 'denki-savings/prices',
  version: 4,
  areas: [{ id: 'hokkaido', plans: PLANS }],
  plans: [
    { id: 'small', name: 'ちょこっと', code: 'S 1' },
    { id: 'large', name: 'どっさり', description: 'たくさん使うご家庭に' },
    {
      id: 'gas',
      name: 'ガスとく',
      questions: [HAS_GAS],
      conditions: [{ test: 'is', answer: 'hasGas', value: true, label: 'ガスもご契約の方' }],
    },
    { id: 'night', name: 'よるトク' },
  ],
  tariffs: [
    tariff('small', '42', byAmperes(100)),
    tariff('large', '33', { basic: { flat: '4000' } }),
    tariff('gas', tiers([120, '34'], '39'), byAmperes(400)),
    tariff('night', NIGHT, byAmperes(500)),
  ],
  fuel: [{ plans: PLANS, follows: 'hokkaido-juryo-b' }],
};

const onLarge = {
  id: 'plan',
  type: 'choice',
  label: 'プラン',
  undecided: '未定',
  options: [{ value: 'large', label: 'どっさり' }],
};

export const AOBA_PROGRAMS = [
  program(
    'pet',
    { kind: 'fixed', value: '300' },
    {
      name: 'ペット割',
      ...forBills(24),
      ...needing('hasPet'),
      notes: [{ text: '途中で解約すると3,000円かかります。', caution: true }],
    },
  ),
  program(
    'gift',
    { kind: 'once', value: '5000', reward: { kind: 'gift', name: '商品券' } },
    { name: 'ようこそギフト', ...forBills(1), notWith: ['pet'] },
  ),
  program(
    'heavy',
    { kind: 'fixed', value: '500' },
    {
      name: 'どっさり割',
      ...forBills(12),
      questions: [onLarge],
      conditions: [
        { test: 'applied', label: '期間内' },
        { test: 'listed', answer: 'plan', label: 'どっさり' },
      ],
    },
  ),
  program(
    'refer',
    { kind: 'fixed', value: '100', times: 'friends' },
    { name: '紹介割', questions: [{ id: 'friends', type: 'count', max: 3, label: '何人ご紹介いただきましたか？' }] },
  ),
];

export const mountQuote = (properties) =>
  mount({
    view: 'quote',
    asOf: '2026-12-26',
    data: [AOBA_PRICES, ...AOBA_PROGRAMS],
    applyUrl: '/apply?p={plan}&c={programs}',
    ...properties,
  }).then(async (widget) => {
    await until(() => widget.find('[data-heading], [role=alert]'));
    await widget.settle();
    return widget;
  });

export const ON_STANDARD = { size: { amperes: 40 }, switching: { from: 'hokkaido-juryo-b' } };

/** Every figure of yen in a text. */
export const yenIn = (text) =>
  [...text.matchAll(/([\d,]+) ?円/g)].map(([, digits]) => Number(digits.replaceAll(',', '')));
