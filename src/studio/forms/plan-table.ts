import { html, nothing } from 'lit';
import type { DatedTariff, Plan as Entry, PriceFile } from '../../prices/price-file.js';
import type { Markup } from '../../widget/view.js';
import { withoutPlan, withPlan, withTariff } from '../editing/plans.js';
import { inJapanese, type Plan } from '../project/project.js';
import { renderConditionList } from './conditions.js';
import { field, flag, renderFindings, wording } from './fields.js';
import { button, card, folded } from './layout.js';
import { Place } from './place.js';
import { renderTariff } from './tariff.js';

/** Each of a plan's tariffs, and a button for the next. */
export function renderTariffsOf(prices: Place<PriceFile>, id: string): unknown {
  const indexes = (prices.value.tariffs ?? []).flatMap(({ plan }, index) => (plan === id ? index : []));
  const add = (): void => prices.page.edit((project) => withTariff(project, id));
  return [
    indexes.map((index, order) => {
      const tariff = prices.at<DatedTariff>('tariffs', index);
      const remove = button('この単価を削除', () => tariff.set(undefined), 'quiet');
      return card(tariff, `単価${indexes.length > 1 ? order + 1 : ''}`, renderTariff(tariff), remove);
    }),
    html`<p>${button(indexes.length > 0 ? '＋ 改定後の単価を追加' : '＋ 単価を入れる', add, 'quiet')}</p>`,
  ];
}

function renderWho(entry: Place<Entry>): unknown {
  // Each plan shows its own questions, though another may have shown them.
  entry.page.questionsShown.clear();
  return [
    html`<p class="hint">条件がなければ、どなたにもご案内します。複数あれば、すべてを満たす方にご案内します。</p>`,
    renderConditionList(entry.at('conditions'), true),
  ];
}

function renderRow(place: Place<Plan>, prices: Place<PriceFile>): Markup {
  const { page, value } = place;
  const { id, name, isForComparing } = value;
  const entry = prices.at<Entry>('plans', prices.value.plans?.findIndex((plan) => plan.id === id) ?? 0);
  const title = (inJapanese(name) || '新しいプラン') + (isForComparing ? '（比較用）' : '');
  const who = entry.value?.conditions?.map(({ label }) => inJapanese(label)).join('、') ?? 'どなたでも';
  const remove = (): void => page.edit((project) => withoutPlan(project, id));
  const offering = (): Markup =>
    html`<div>${wording(entry.at('description'), 'プランの説明', { isLong: true })}</div>
      <div>${field(entry.at('code'), 'プランコード', 'text')}</div>
      <div class="who"><span class="label">契約できる方</span> ${who}</div>`;
  return html`<div class="card plan" id="${place.id}:box" role="group" aria-label=${title}>
    <h3 class="unseen">${title}</h3>
    <div class="cells">
      <div>${wording(place.at('name'), 'プランの名前', { required: true })}</div>
      ${isForComparing ? nothing : offering()}
    </div>
    <div class="folds">
      ${folded(page, '料金単価', () => renderTariffsOf(prices, id))}
      ${isForComparing && !entry.value?.conditions ? nothing : folded(page, '契約できる方の条件', () => renderWho(entry))}
      ${folded(page, '比較用にする・削除', () => [
        flag(place.at('isForComparing'), '比べるためだけのプラン（他社のプランや、受付を終えたプラン）'),
        html`<p>${button('このプランを削除', remove, 'quiet')}</p>`,
      ])}
    </div>
    ${renderFindings([...entry.takeFindings(title), ...place.takeFindings(title)], entry.id)}
  </div>`;
}

/** A row for each plan that is offered, or for each that is only compared against. */
export function renderPlanTable(prices: Place<PriceFile>, isForComparing: boolean): Markup {
  const { page } = prices;
  const { plans } = page.project;
  const rows = plans.flatMap((plan, index) =>
    Boolean(plan.isForComparing) === isForComparing ? [renderRow(new Place(page, ['plans', index]), prices)] : [],
  );
  const add = (): void =>
    page.edit((project) => withPlan(project, isForComparing || undefined), { focus: `plans.${plans.length}.name` });
  const head = html`<div class="cells head" aria-hidden="true">
    <span>プランの名前</span><span>説明（お客さまに表示）</span><span>コード</span><span>契約できる方</span>
  </div>`;
  const hasHead = !isForComparing && rows.length > 0;
  return html`<div class="plan-table ${hasHead ? 'headed' : ''}">${hasHead ? head : nothing}${rows}</div>
    ${hasHead ? html`<p class="hint">コードは、申込みページに渡す自社のプラン番号です。なければ空欄にします。</p>` : nothing}
    <p>${button(isForComparing ? '＋ 比べるためのプランを追加' : '＋ プランを追加', add)}</p>`;
}
