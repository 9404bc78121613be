import { html, LitElement, nothing, svg, type TemplateResult } from 'lit';
import { addMonths, monthOf, todayInJapan } from '../../basics/calendar.js';
import { withCommas } from '../../basics/commas.js';
import { formatMonth } from '../../basics/language.js';
import { firstNumbers } from '../../basics/records.js';
import { USUAL } from '../../estimate/margins.js';
import { toPayable } from '../../format/bill.js';
import type { Markup } from '../../widget/view.js';
import { AMPERES } from '../editing/presets.js';
import { chooser } from '../forms/fields.js';
import type { Project } from '../project/project.js';
import { type Curve, curvesOf, MOST_KWH, SAMPLED_KWH, stretchesOf } from './cost-curves.js';

const BOX = { width: 720, height: 380, left: 72, right: 690, top: 24, bottom: 334 };
const COLOURS = ['#0a6b5e', '#c2410c', '#1d4ed8', '#a21caf', '#8a6d00', '#be123c'];
/** So that colour is not all that tells two lines apart. */
const DASHES = ['none', '12 4', '5 3', '12 3 2 3', '20 4'];
const TABLE_KWH = [100, 200, 300, 400, 600, 1000];

const figure = (value: number | string): string => withCommas(`${value}`);
const quoted = (names: string[]): string => names.map((name) => `「${name}」`).join('');

const strokeOf = ({ kind }: Curve, index: number): string =>
  kind === 'regulated'
    ? 'stroke:#4b5759;stroke-dasharray:2 4;stroke-linecap:round'
    : `stroke:${COLOURS[index % COLOURS.length]};stroke-dasharray:${DASHES[index % DASHES.length]}`;

function sentenceOn(one: Curve, other: Curve): string {
  const [first, ...turns] = stretchesOf(one, other);
  const lead = `「${one.name}」は「${other.name}」`;
  if (!first) return `${lead}と、どの使用量でも同じ金額です。`;
  const side = first.isCheaper ? '安く' : '高く';
  const since = first.fromKwh > 1 ? `${figure(first.fromKwh)} kWhから` : '';
  if (turns.length === 0)
    return `${lead}より、${since || `${figure(MOST_KWH)} kWhまでのどの使用量でも`}${side}なります。`;
  const later = turns.map(({ fromKwh, isCheaper }) => `${figure(fromKwh)} kWhから${isCheaper ? '安く' : '高く'}`);
  return `${lead}より、${since || '使用量が少ないうちは'}${side}、${later.join('、')}なります。`;
}

/** 1, 2 or 5 times a power of ten, so that five steps or fewer reach `most`. */
function stepFor(most: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(most, 5) / 5));
  return [1, 2, 5, 10].map((times) => times * power).find((step) => step * 5 >= most)!;
}

/** Floats only place the lines. No figure that is shown comes from one. */
function renderLines(curves: Curve[], pairs: [Curve, Curve][]): TemplateResult {
  const most = Math.max(1, ...curves.map(({ costAt }) => costAt(MOST_KWH).toNumber()));
  const step = stepFor(most);
  const steps = Math.ceil(most / step);
  const x = (kwh: number): number => BOX.left + ((BOX.right - BOX.left) * kwh) / MOST_KWH;
  const y = (yen: number): number => BOX.bottom - ((BOX.bottom - BOX.top) * yen) / (steps * step);
  const pointsOf = ({ costAt }: Curve): string =>
    SAMPLED_KWH.map((kwh) => `${x(kwh).toFixed(1)},${y(costAt(kwh).toNumber()).toFixed(1)}`).join(' ');
  const crossings = pairs
    .flatMap(([one, other]) =>
      stretchesOf(one, other)
        .slice(1)
        .map(({ fromKwh }) => ({ kwh: fromKwh, at: y(one.costAt(fromKwh).toNumber()) })),
    )
    .sort((a, b) => a.kwh - b.kwh);
  return html`<svg
    viewBox="0 0 ${BOX.width} ${BOX.height}"
    role="img"
    aria-label="使用量ごとの1か月の電気代。数字は、下の文と表にあります。"
  >
    ${firstNumbers(steps + 1).map(
      (count) => svg`<line class="grid" x1=${BOX.left} x2=${BOX.right} y1=${y(count * step)} y2=${y(count * step)} />
        <text x=${BOX.left - 8} y=${y(count * step) + 4} text-anchor="end">${figure(count * step)}円</text>`,
    )}
    ${firstNumbers(MOST_KWH / 100 + 1).map(
      (count) => svg`<text x=${x(count * 100)} y=${BOX.bottom + 18} text-anchor="middle">${figure(count * 100)}</text>`,
    )}
    <text x=${BOX.right} y=${BOX.height - 6} text-anchor="end">1か月の使用量（kWh）</text>
    ${curves.map((curve, index) => svg`<polyline points=${pointsOf(curve)} style=${strokeOf(curve, index)} />`)}
    ${crossings.map(({ kwh, at }, index) => {
      const top = Math.max(12, at - 28 - (index % 4) * 16);
      return svg`<line class="pointer" x1=${x(kwh)} x2=${x(kwh)} y1=${at} y2=${top + 3} />
        <circle cx=${x(kwh)} cy=${at} r="4" />
        <text class="crossing" x=${x(kwh)} y=${top} text-anchor="middle">${figure(kwh)} kWh</text>`;
    })}
  </svg>`;
}

const renderTable = (curves: Curve[]): Markup =>
  html`<div class="scrolls" role="region" aria-label="使用量ごとの金額" tabindex="0">
    <table>
      <tr>
        <th scope="col">プラン</th>
        ${TABLE_KWH.map((kwh) => html`<th scope="col">${figure(kwh)} kWh</th>`)}
      </tr>
      ${curves.map(
        (curve, index) =>
          html`<tr>
            <th scope="row">
              <svg viewBox="0 0 36 8" aria-hidden="true">
                <polyline points="1,4 35,4" style=${strokeOf(curve, index)} />
              </svg>
              ${curve.name}
            </th>
            ${TABLE_KWH.map((kwh) => html`<td>${figure(toPayable(curve.costAt(kwh)))}円</td>`)}
          </tr>`,
      )}
    </table>
  </div>`;

const renderSentences = (pairs: [Curve, Curve][]): Markup =>
  html`<ul>
    ${pairs.map(([one, other]) => html`<li>${sentenceOn(one, other)}</li>`)}
  </ul>`;

/** Each plan's monthly cost against kWh. The size and the month that it is drawn for are no part of the project. */
class PlanChart extends LitElement {
  static override properties = { project: { attribute: false } };
  declare project: Project;
  #amperes = USUAL.amperes.likely;
  #month = monthOf(todayInJapan());

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override render(): Markup {
    const { curves, missing } = curvesOf(this.project, this.#month, this.#amperes);
    const offered = curves.filter(({ kind }) => kind === 'offered');
    const against = (kind: Curve['kind']): [Curve, Curve][] =>
      offered.flatMap((one, index) =>
        (kind === 'offered' ? offered.slice(index + 1) : curves.filter((other) => other.kind === kind)).map(
          (other): [Curve, Curve] => [one, other],
        ),
      );
    const [first, others] = [against('regulated'), [...against('offered'), ...against('compared')]];
    const namesOf = (isSo: (curve: Curve) => boolean): string => quoted(curves.filter(isSo).map(({ name }) => name));
    const [banded, assumed] = [namesOf(({ hasBands }) => hasBands), namesOf(({ isFuelAssumed }) => isFuelAssumed)];
    return html`<div class="fields">${this.#renderChoices()}</div>
      ${curves[0] ? [renderLines(curves, first[0] ? first : others), renderTable(curves), renderSentences(first)] : nothing}
      ${
        others[0]
          ? html`<details>
              <summary>ほかのプランどうしで比べる</summary>
              ${renderSentences(others)}
            </details>`
          : nothing
      }
      <p class="hint">
        燃料費調整、上乗せの料金、再エネ賦課金を含み、キャンペーンは含みません。
        ${banded && `${banded}の時間帯ごとの使用量は、時刻が入っていれば、一般的なご家庭の使い方で分けています。`}
        ${assumed && `${assumed}には、この月の燃料費調整単価がないため、近い月か地域の単価で計算しています。`}
        ${missing[0] && `${quoted(missing)}は、単価の入力が終わっていないか、${this.#amperes} Aの料金がないため、線がありません。`}
      </p>`;
  }

  #renderChoices(): unknown {
    const months = firstNumbers(15).map((index) => addMonths(monthOf(todayInJapan()), index - 12));
    return [
      chooser(
        'chart:amperes',
        'グラフの契約の大きさ',
        AMPERES.map((size) => [size, `${size} A（${size / 10} kVA・kW）`]),
        this.#amperes,
        (size) => {
          this.#amperes = size;
          this.requestUpdate();
        },
      ),
      chooser(
        'chart:month',
        'グラフの月',
        months.map((month) => [month, `${formatMonth(month, 'ja')}分`]),
        this.#month,
        (month) => {
          this.#month = month;
          this.requestUpdate();
        },
      ),
    ];
  }
}

if (!customElements.get('denki-plan-chart')) customElements.define('denki-plan-chart', PlanChart);

export const planChart = (project: Project): Markup => html`<denki-plan-chart .project=${project}></denki-plan-chart>`;
