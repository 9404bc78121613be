import { html, nothing } from 'lit';
import { optionsFor, questionOf } from '../../format/questions.js';
import type { PriceFile } from '../../prices/price-file.js';
import type { Markup } from '../../widget/view.js';
import { planChart } from '../chart/plan-chart.js';
import { inJapanese, type Project } from '../project/project.js';
import { renderRegulated } from './compared.js';
import { field, renderFindings, select } from './fields.js';
import { adding, list, section } from './layout.js';
import { Place } from './place.js';
import { renderPlanTable } from './plan-table.js';
import styles from './plans.css?inline';
import { renderAreas, renderBillExamples, renderSubsidy } from './rare-prices.js';
import { monthsFields, STANDING_CHOICES } from './tariff.js';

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
    select(place.at('standing'), '単価の根拠', STANDING_CHOICES),
  ];
}

/** The company's plans and those that customers come from, each with its prices. */
export function renderPrices(prices: Place<PriceFile>): Markup {
  const { page, value } = prices;
  const { project } = page;
  const gaps = renderFindings(new Place(page, ['prices', 'gaps']).takeFindings('単価のないプラン'), 'prices.gaps');
  const plans = section(
    'plans',
    'プランと単価',
    'お客さまにご案内するプランです。名前は、ここでだけ入れます。単価は税込みです。',
    renderPlanTable(prices, false),
  );
  const compared = section(
    'compared',
    '乗り換え元のプラン',
    'お客さまが、いま契約しているプランです。比べるためだけに使い、ご案内はしません。',
    [renderRegulated(page), renderPlanTable(prices, true)],
  );
  const chart = section(
    'chart',
    '使用量と1か月の電気代',
    '単価の桁を間違えると、線が大きく外れます。',
    planChart(project),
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
  const rest = [renderSubsidy(prices), renderAreas(prices), renderBillExamples(prices)];
  return html`<style .textContent=${styles}></style> ${gaps}
    ${renderFindings(prices.takeFindings('料金単価'), prices.id)} ${plans} ${chart} ${compared} ${riders}
    ${section('rare', 'そのほかの設定', 'ふつうは入れる必要がありません。', rest)}`;
}
