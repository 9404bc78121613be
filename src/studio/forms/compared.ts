import { html, nothing } from 'lit';
import { addMonths } from '../../basics/calendar.js';
import { formatMonth } from '../../basics/language.js';
import { lastInForce } from '../../estimate/use/last-known.js';
import { bundledPrices } from '../../prices/every-area.js';
import { areaFuelTables } from '../../prices/fuel-prices.js';
import type { DatedTariff, FuelTable, PriceFile } from '../../prices/price-file.js';
import type { Markup } from '../../widget/view.js';
import { basicText, discountLines, energyLines } from '../approval/tariff-wording.js';
import {
  indexOfArea,
  indexOfCorrection,
  type Regulated,
  regulatedPlanOf,
  withFuelToCorrect,
  withoutUncorrectedFuel,
  withoutUncorrectedTariff,
  withTariffToCorrect,
} from '../editing/corrections.js';
import { isUnder } from '../project/finding.js';
import { inJapanese, type Project } from '../project/project.js';
import { review } from '../project/review.js';
import { isSound } from '../project/sound-prices.js';
import { comingMonths, monthFields, thisMonth } from './fuel-months.js';
import { button, card, folded } from './layout.js';
import { type Page, Place } from './place.js';
import { renderTariffsOf } from './plan-table.js';
import { renderTariff } from './tariff.js';

const PRICES = ['prices', 'data'];

const nextMonth = (): string => addMonths(thisMonth(), 1);

/** The same page, on which bundled prices can be edited as if they were the project's. */
function pageWith(page: Page, fill: (project: Project) => Project, strip: (project: Project) => Project): Page {
  return {
    ...page,
    project: fill(page.project),
    edit: (update, options) => page.edit((project) => strip(update(fill(project))), options),
    get unplaced() {
      return page.unplaced;
    },
    set unplaced(findings) {
      page.unplaced = findings;
    },
  };
}

/** A tariff's findings belong to the screen of plans, but are shown wherever it can be edited. */
function bringFindings(page: Page, index: number): void {
  const own = review(page.project).findings.filter(({ path }) => isUnder(path, `prices.data.tariffs.${index}`));
  page.unplaced = [...new Set([...page.unplaced, ...own])];
}

function renderInWords(tariff: DatedTariff | undefined, whose = ''): Markup {
  if (!tariff || !isSound({ tariffs: [tariff] })) return html`<p class="hint">単価の入力が終わっていません。</p>`;
  const { first, last } = tariff.months;
  const lines = [{ text: basicText(tariff.basic) }, ...energyLines(tariff.energy), ...discountLines(tariff)];
  return html`<p>
      <b>${formatMonth(first, 'ja')}分から${last ? `${formatMonth(last, 'ja')}分まで` : ''}の単価</b>${whose}
    </p>
    <ul>
      ${lines.map(({ text, under }) => html`<li>${text}${under ? `（${under.map((line) => line.text).join('／')}）` : ''}</li>`)}
    </ul>`;
}

function renderRegulatedFuel(page: Page, { area, name, tariff }: Regulated): Markup {
  const index = indexOfArea(page.project.prices.data, area);
  const corrected = areaFuelTables([page.project.prices.data], area)[0];
  const months = [
    ...new Set([...Object.keys({ ...corrected?.byMonth, ...corrected?.blockByMonth }), thisMonth(), ...comingMonths()]),
  ].sort();
  const filled = pageWith(
    page,
    (project) => withFuelToCorrect(project, area, months),
    (project) => withoutUncorrectedFuel(project, area),
  );
  const newest = areaFuelTables(bundledPrices, area)
    .flatMap(({ byMonth }) => Object.keys(byMonth))
    .sort()
    .at(-1)!;
  return html`<h4>${name}の燃料費調整単価</h4>
    ${monthFields(new Place<FuelTable>(filled, [...PRICES, 'areas', index, 'fuel', 0]), months, tariff.basic.block)}
    <p class="hint">
      ${formatMonth(newest, 'ja')}分までは、はじめから入っています。その先の月は、公表されたら入れてください。空欄の月は、直前の月からの目安になります。
    </p>`;
}

/** The area's regulated plan as it is bundled, for the clerk to confirm or correct. */
export function renderRegulated(page: Page, { withFuel = false } = {}): Markup {
  const regulated = regulatedPlanOf(page.project, nextMonth());
  if (!regulated || page.project.plans.some(({ id }) => id === regulated.id)) return nothing;
  const { id, name, tariff: bundled } = regulated;
  const index = indexOfCorrection(page.project.prices.data, id);
  const stored = new Place<DatedTariff | undefined>(page, [...PRICES, 'tariffs', index]);
  const filled = pageWith(
    page,
    (project) => withTariffToCorrect(project, bundled, index),
    (project) => withoutUncorrectedTariff(project, bundled),
  );
  bringFindings(page, index);
  return card(
    stored,
    name,
    [
      renderInWords(stored.value ?? bundled, stored.value ? '（直した単価です）' : '（はじめから入っている単価です）'),
      folded(page, '単価が違うときは直す', () => [
        html`<p class="hint">
          料金が改定されたときは、「最初の請求月」も改定の月にします。それより前の月は、はじめの単価で計算します。
        </p>`,
        renderTariff(new Place(filled, stored.path)),
      ]),
      withFuel ? renderRegulatedFuel(page, regulated) : nothing,
    ],
    stored.value ? button('はじめの単価に戻す', () => stored.set(undefined), 'quiet') : nothing,
  );
}

/** Every plan that the company's are compared against, with the prices that next month's bills will have. */
export function renderCompared(prices: Place<PriceFile>): unknown {
  const { page, value } = prices;
  const { tariffs = [] } = value;
  const others = page.project.plans.map(({ id, name, isForComparing }, index) => {
    if (!isForComparing) return nothing;
    const own = tariffs.filter(({ plan }) => plan === id);
    for (const tariff of own) bringFindings(page, tariffs.indexOf(tariff));
    const sound = own.filter((tariff) => isSound({ tariffs: [tariff] }));
    const body = [
      renderInWords(lastInForce(sound, nextMonth())),
      folded(page, '単価が違うときは直す', () => renderTariffsOf(prices, id)),
    ];
    return card(new Place(page, ['plans', index]), inJapanese(name) || '（名前なし）', body, nothing);
  });
  return [renderRegulated(page, { withFuel: true }), others];
}
