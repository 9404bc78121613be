import { html, nothing } from 'lit';
import { optionsFor, questionOf } from '../../format/questions.js';
import type { PriceFile } from '../../prices/price-file.js';
import type { Markup } from '../../widget/view.js';
import { planLines } from '../approval/price-wording.js';
import { withoutPlan, withPlan, withTariff } from '../editing/plans.js';
import { inJapanese, type Plan, type Project } from '../project/project.js';
import { field, flag, renderFindings, select, wording } from './fields.js';
import { adding, button, card, list, section } from './layout.js';
import { Place } from './place.js';
import { readOnly } from './read-only.js';
import { monthsFields, renderTariff } from './tariff.js';

function renderRider(place: Place, { campaigns }: Project): unknown {
  const options = campaigns.flatMap(({ data }) => optionsFor(data, 'riders'));
  return [
    select(place.at('rider'), 'オプション', [
      ...new Map(options.map(({ value, label }) => [value, inJapanese(label)])),
    ]),
    monthsFields(place),
    field(place.at('premiumPerKwh'), '割増', 'amount', { unit: '円/kWh' }),
    field(place.at('planDiscount'), 'セット割引', 'amount', { unit: '円/月' }),
    field(place.at('debitDiscount'), '口座振替割引', 'amount', { unit: '円/月' }),
  ];
}

function renderPlan(place: Place<Plan>, prices: Place<PriceFile>): Markup {
  const { page, value } = place;
  const { id, name, isForComparing } = value;
  const tariffs = (prices.value.tariffs ?? []).flatMap(({ plan }, index) => (plan === id ? index : []));
  const addPrices = (): void => page.edit((project) => withTariff(project, id));
  const described = prices.value.plans?.find((plan) => plan.id === id);
  const conditions = described?.conditions?.map(({ label }) => inJapanese(label)) ?? [];
  const body = [
    wording(place.at('name'), 'プランの名前', { required: true }),
    described ? readOnly(planLines(described, conditions)) : nothing,
    tariffs.map((index, order) => {
      const tariff = prices.at<NonNullable<PriceFile['tariffs']>[0]>('tariffs', index);
      const remove = button('この単価を削除', () => tariff.set(undefined), 'quiet');
      return card(tariff, `単価${tariffs.length > 1 ? order + 1 : ''}`, renderTariff(tariff), remove);
    }),
    html`<p>${button(tariffs.length > 0 ? '＋ 改定後の単価を追加' : '＋ 単価を入れる', addPrices, 'quiet')}</p>`,
    flag(place.at('isForComparing'), '比べるためだけのプラン（他社のプランや、受付を終えたプラン）'),
  ];
  return card(
    place,
    (inJapanese(name) || '新しいプラン') + (isForComparing ? '（比較用）' : ''),
    body,
    button('このプランを削除', () => page.edit((project) => withoutPlan(project, id)), 'quiet'),
  );
}

/** The company's plans, each with its prices. */
export function renderPrices(prices: Place<PriceFile>): Markup {
  const { page, value } = prices;
  const { project } = page;
  const add = (isForComparing?: true) => (): void =>
    page.edit((before) => withPlan(before, isForComparing), {
      focus: `plans.${project.plans.length}.name`,
    });
  const gaps = renderFindings(new Place(page, ['prices', 'gaps']).takeFindings('単価のないプラン'), 'prices.gaps');
  const plans = section(
    'plans',
    'プランと単価',
    'プランの名前は、ここでだけ入れます。キャンペーンは、ここから対象のプランを選びます。単価は税込みです。',
    [
      project.plans.map((_, index) => renderPlan(new Place(page, ['plans', index]), prices)),
      html`<div class="row">
        ${button('＋ プランを追加', add())} ${button('＋ 比べるためのプランを追加', add(true), 'quiet')}
      </div>`,
    ],
  );
  const hasRiders = value.riders ?? project.campaigns.some(({ data }) => questionOf(data, 'riders'));
  const riders = hasRiders
    ? section(
        'riders',
        'オプションの料金',
        '',
        list(prices.at('riders'), {
          name: 'オプションの料金',
          title: (_, index) => `オプション${index + 1}`,
          item: (rider) => renderRider(rider, project),
          add: adding(() => ({ rider: '', months: { first: '' }, standing: 'official' })),
        }),
      )
    : nothing;
  return html`${gaps} ${renderFindings(prices.takeFindings('料金単価'), prices.id)} ${plans} ${riders}`;
}
