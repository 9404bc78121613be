import { html, nothing } from 'lit';
import { formatMonth } from '../../basics/language.js';
import { patched, unlessEmpty } from '../../basics/records.js';
import { japan } from '../../prices/price-book.js';
import type { FuelEntry, PriceFile } from '../../prices/price-file.js';
import type { Markup } from '../../widget/view.js';
import { bundledPlanName } from '../approval/fuel-wording.js';
import { regulatedPlanOf } from '../editing/corrections.js';
import { inJapanese, ownPlans, type Project } from '../project/project.js';
import { renderCompared } from './compared.js';
import { checkbox, type Choices, chooser, field, renderFindings, select, ticks, wording } from './fields.js';
import { comingMonths, monthFields, otherMonths, thisMonth } from './fuel-months.js';
import { button, card, folded, list, adding, section } from './layout.js';
import { fuelPaste } from './paste-box.js';
import type { Place } from './place.js';
import styles from './plans.css?inline';
import { monthsFields, STANDING_CHOICES } from './tariff.js';

const planChoices = ({ plans }: Project): Choices => plans.map(({ id, name }) => [id, inJapanese(name)]);

function planName(project: Project, id: string): string {
  const regulated = regulatedPlanOf(project, thisMonth());
  if (id === regulated?.id) return regulated.name;
  return inJapanese(project.plans.find((plan) => plan.id === id)?.name) || (bundledPlanName(id) ?? '（名前なし）');
}

function hasBlock({ page, value: { adds, plans, blockByMonth } }: Place<FuelEntry>): boolean {
  const { tariffs = [] } = page.project.prices.data;
  return !adds && Boolean(blockByMonth ?? tariffs.some(({ plan, basic }) => basic.block && plans.includes(plan)));
}

/** Months kept beside `follows` would count as the other plan's too, so they go. */
function setFollows(table: Place<FuelEntry>, follows: string | undefined): void {
  const { plans, byMonth = {}, standing = 'official' } = table.value;
  table.set(follows ? { plans, follows } : patched(table.value, { follows, standing, byMonth }));
  if (follows && unlessEmpty(byMonth))
    table.page.say('この表に入れてあった月ごとの単価は、使わないので消しました。「元に戻す」で戻せます。');
}

function renderTable(table: Place<FuelEntry>): unknown {
  const { page, value } = table;
  const { follows, plans, byMonth } = value;
  const regulated = regulatedPlanOf(page.project, thisMonth());
  const leaders = new Set([
    ...page.project.plans.map(({ id }) => id).filter((id) => !plans.includes(id)),
    ...(follows ? [follows] : []),
  ]);
  const choices: Choices = [
    [undefined, '同じにしない（月ごとに入れる）'],
    ...[...leaders].map((id): Choices[0] => [id, planName(page.project, id)]),
  ];
  const follow = (id: string | undefined): void => setFollows(table, id);
  // The checker names plans by their ids.
  const findings = table
    .at('follows')
    .takeFindings('同じ単価のプラン')
    .map((found) => ({
      ...found,
      message: found.message.replace(/(?<=[「（]|→ )[a-z][\w-]*(?=[」）]| →)/gi, (id) => planName(page.project, id)),
    }));
  return [
    ticks(table.at('plans'), 'この単価を使うプラン', planChoices(page.project)),
    regulated
      ? checkbox(
          `${table.id}:regulated`,
          `燃料費調整単価は、上限も含めて${regulated.name}と同じ`,
          follows === regulated.id,
          (isOn) => follow(isOn ? regulated.id : undefined),
        )
      : nothing,
    follows && follows !== regulated?.id
      ? html`<p>「${planName(page.project, follows)}」と同じ単価です（上限があれば、上限も同じ）。</p>`
      : nothing,
    renderFindings(findings, table.at('follows').id),
    byMonth ? [fuelPaste(table), monthFields(table, otherMonths(value), hasBlock(table))] : nothing,
    folded(page, 'ほかのプランと同じにする・単価の根拠', () => [
      chooser(`${table.id}:follows`, '同じ単価のプラン', choices, follows, follow),
      byMonth ? select(table.at('standing'), '単価の根拠', STANDING_CHOICES) : nothing,
    ]),
  ];
}

function renderChargeOnTop(charge: Place<FuelEntry>): unknown {
  const { page, value } = charge;
  const ways: Choices = [
    [true, '月ごとに変わる'],
    [false, '毎月同じ'],
  ];
  const setWay = (isMonthly: boolean): void =>
    charge.set(patched(value, { byMonth: isMonthly ? {} : undefined, price: isMonthly ? undefined : '' }));
  return [
    wording(charge.at('name'), '料金の名前', { required: true, hint: '例：電源調達調整費、容量拠出金' }),
    ticks(charge.at('plans'), 'この料金がかかるプラン', planChoices(page.project)),
    chooser(`${charge.id}:way`, '単価の決め方', ways, Boolean(value.byMonth), setWay),
    value.byMonth
      ? monthFields(charge, otherMonths(value))
      : field(charge.at('price'), '上乗せの単価', 'signed', { unit: '円/kWh', required: true }),
    folded(page, '上乗せの単価の根拠', () => select(charge.at('standing'), '単価の根拠', STANDING_CHOICES)),
  ];
}

/** The id of the first field that the monthly update would fill. */
export function nextFuelField({ fuel = [] }: PriceFile): string {
  const [months, at] = [comingMonths(), fuel.findIndex(({ adds, byMonth }) => byMonth && !adds)];
  if (at < 0) return 'coming';
  return `prices.data.fuel.${at}.byMonth.${months.find((month) => !fuel[at]!.byMonth![month]) ?? months[0]}`;
}

function renderComing(entry: Place<FuelEntry>): Markup {
  const { project } = entry.page;
  const { plans, adds, name, follows, price, byMonth } = entry.value;
  const whose = plans.map((id) => planName(project, id)).join('・');
  const settled = follows
    ? `「${planName(project, follows)}」と同じ単価です。`
    : `毎月同じ単価（${price || '○'}円/kWh）です。`;
  return html`<h4>${adds ? `${inJapanese(name) || '上乗せの料金'}（${whose}）` : whose}</h4>
    ${byMonth ? monthFields(entry, comingMonths(), hasBlock(entry)) : html`<p class="hint">${settled}</p>`}`;
}

/** The monthly update comes first, with `publishButton` beside it. */
export function renderFuel(prices: Place<PriceFile>, publishButton: Markup): Markup {
  const { project } = prices.page;
  const { fuel = [], tariffs = [] } = prices.value;
  const entries = fuel.map((_, index) => prices.at<FuelEntry>('fuel', index));
  const [tables, charges] = [entries.filter(({ value }) => !value.adds), entries.filter(({ value }) => value.adds)];
  const own = ownPlans(project).map(({ id }) => id);
  const needsTable = (id: string): boolean =>
    !tables.some(({ value }) => value.plans.includes(id)) &&
    !tariffs.findLast(({ plan }) => plan === id)?.noFuelAdjustment;
  const adder = (label: string, entry: FuelEntry): Markup => {
    const place = prices.at('fuel', fuel.length);
    return html`<p>${button(label, () => place.set(entry, { focus: place.id }))}</p>`;
  };
  const box = (entry: Place<FuelEntry>, title: string, body: unknown): Markup =>
    card(
      entry,
      title,
      body,
      html`<button type="button" class="quiet" aria-label="${title}を削除" @click=${() => entry.set(undefined)}>
        削除
      </button>`,
    );
  const gaps = renderFindings(prices.at('fuel', 'gaps').takeFindings('単価のない月'), 'prices.data.fuel.gaps');
  const coming = section(
    'coming',
    '来月の燃料費調整単価',
    '国の支援を差し引いた後の、税込みの単価です。離島ユニバーサルサービス調整があれば、それも足した合計を入れます。マイナスは「-」か「▲」を付けます。まだ決まっていない月は空欄にします。',
    [...tables, ...charges].map(renderComing),
  );
  const compared = section(
    'confirm',
    '比べる相手の単価',
    'おトクになる額は、この単価と比べて計算します。各社の公表値と見比べて、違うところだけ直してください。合っていれば、入力はいりません。',
    [renderCompared(prices), publishButton],
  );
  const all = section('fuel', '燃料費調整の決め方と、これまでの単価', '', [
    tables.map((table, index) => box(table, `燃料費調整の表${index + 1}`, renderTable(table))),
    adder('＋ 燃料費調整の表を追加', { plans: own.filter(needsTable), standing: 'official', byMonth: {} }),
  ]);
  const onTop = section(
    'on-top',
    '上乗せの料金',
    '燃料費調整とは別に、使用量に応じてかかる料金です。離島ユニバーサルサービス調整は、ここではなく、燃料費調整単価に含めます。',
    [
      charges.map((charge) =>
        box(charge, inJapanese(charge.value.name) || '新しい上乗せの料金', renderChargeOnTop(charge)),
      ),
      adder('＋ 上乗せの料金を追加', { plans: own, adds: true, name: '', standing: 'official', byMonth: {} }),
    ],
  );
  const surcharge = section(
    'surcharge',
    '再エネ賦課金',
    `${formatMonth(japan.surcharge!.at(-1)!.months.last!, 'ja')}分までは、はじめから入っています。`,
    list(prices.at('surcharge'), {
      name: '再エネ賦課金',
      item: (row) => [monthsFields(row), field(row.at('price'), '単価', 'amount', { unit: '円/kWh', required: true })],
      add: adding(() => ({ standing: 'official', months: { first: '', last: '' }, price: '' })),
    }),
  );
  return html`<style .textContent=${styles}></style>
    ${renderFindings(prices.at('fuel', 'month').takeFindings('今月の単価'), 'prices.data.fuel.month')}
    ${fuel.length > 0 ? coming : nothing} ${compared} ${gaps}
    ${renderFindings(prices.at('fuel').takeFindings('燃料費調整'), 'prices.data.fuel')} ${all} ${onTop} ${surcharge}`;
}
