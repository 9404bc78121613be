import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { todayInJapan } from '../../basics/calendar.js';
import { phaseOf } from '../../engine/eligibility/phase.js';
import type { Example, Program } from '../../format/program.js';
import { cautionsOf } from '../../interview/verdict/cautions.js';
import type { PriceFile } from '../../prices/price-file.js';
import { startsWithHome } from '../../site/offer.js';
import type { DenkiSavings } from '../../widget/denki-savings.js';
import type { Markup } from '../../widget/view.js';
import { ja } from '../../widget/wording/ja.js';
import { button } from '../forms/layout.js';
import { isUnder } from '../project/finding.js';
import { dayToShow } from '../project/price-gaps.js';
import { inJapanese } from '../project/project.js';
import type { Desk } from './desk.js';
import { renderPlaced } from './findings.js';
import { renderSite } from './site-preview.js';

/** What the preview's widget is given: the campaigns and prices as they last passed the checker. */
export interface Preview {
  programs: Program[];
  prices?: PriceFile;
  /** The forms have a problem, so this is from before it. */
  isBehind: boolean;
}

/** `before` is from the same project. Nothing is shown without prices, where the figures would be another company's. */
export function previewFor({ review, screen, page }: Desk, before: Preview | undefined): Preview {
  const { campaigns } = page.project;
  const programs = campaigns.flatMap(
    ({ data }, index) => review.programs[index] ?? before?.programs.find(({ id }) => id === data.id) ?? [],
  );
  const needed = typeof screen === 'number' ? [review.programs[screen]] : review.programs;
  return {
    programs,
    prices: review.prices ?? (before?.prices?.tariffs?.[0] && before.prices),
    isBehind: !review.prices || needed.some((program) => !program),
  };
}

/** What has to be entered before there is anything to show. */
function awaited({ review, screen, page }: Desk, { prices }: Preview): string {
  if (!prices) return '料金単価と燃料費調整の「未入力」と「要修正」がなくなると、ここに表示します。';
  if (page.project.campaigns.length === 0) return '自社のプランの料金単価か、キャンペーンが入ると、ここに表示します。';
  const root = typeof screen === 'number' ? `campaigns.${screen}` : 'campaigns';
  const problems = review.findings.filter(({ path, isWarning }) => !isWarning && isUnder(path, root));
  return problems.length > 0 && problems.every(({ path }) => /^campaigns\.\d+\.data\.examples\b/.test(path))
    ? '計算例の入力が終わると、ここに表示します。'
    : 'キャンペーンの名前、受付期間、割引の期間、割引額が入ると、ここに表示します。';
}

/** A result says this only at its end, so it is also set above the campaign's preview, in the same words. */
const renderRivals = (rivals: readonly Program[]): Markup =>
  html`<p class="hint">
    結果の画面の注意書き：${ja.notWith(rivals.map(({ name }) => `「${inJapanese(name)}」`).join(''))}
  </p>`;

export function renderAside(desk: Desk, preview: Preview): Markup {
  const { programs, prices, isBehind } = preview;
  const { project } = desk.page;
  const today = todayInJapan();
  const id = typeof desk.screen === 'number' && project.campaigns[desk.screen]!.data.id;
  const campaign = programs.find((program) => program.id === id);
  const site = prices && { company: project.company, programs, prices, plans: project.plans, edition: '', today };
  const isShown = site && (id === false ? programs.length > 0 || startsWithHome(site) : campaign);
  const dated = campaign ? [campaign] : site && startsWithHome(site) ? [] : programs;
  const asOf =
    !dated[0] || dated.some((program) => phaseOf(program, today) === 'open') ? today : dayToShow(dated[0], today);
  const show =
    (example?: Example) =>
    (event: Event): void => {
      const widget = (event.target as Element).closest('aside')!.querySelector<DenkiSavings>('denki-savings')!;
      widget.reset();
      widget.asOf = example?.asOf ?? asOf;
      if (example ?? rivals?.[0]) widget.inputs = { [dated[0]!.id]: example?.input ?? {} };
    };
  const rivals =
    campaign && cautionsOf(campaign, [], programs).find((caution) => caution.kind === 'not-with')?.programs;
  const examples = isShown && dated.length === 1 ? (dated[0]!.examples ?? []) : [];
  return html`<aside id="checks" tabindex="-1" aria-label="点検とプレビュー">
    <p class="when-stacked">${button('↑ 入力欄へ', () => desk.go(desk.screen, 'form'), 'quiet')}</p>
    ${renderPlaced(desk)}
    <div class="row">
      <h2>お客さまの画面</h2>
      ${isShown ? html`<button type="button" class="quiet" @click=${show()}>最初から</button>` : nothing}
      ${examples.map((example) => html`<button type="button" class="quiet" @click=${show(example)}>例：${inJapanese(example.name)}</button>`)}
    </div>
    ${isBehind || !isShown ? html`<p class="finding ${isShown ? 'warning' : 'blank'}">${isShown ? '入力の途中のキャンペーンや単価は、その前の内容で表示しています。' : awaited(desk, preview)}</p>` : nothing}
    ${isShown && rivals ? renderRivals(rivals) : nothing}
    ${isShown ? keyed(id, renderSite(site, asOf, campaign && [campaign, ...(rivals ?? [])])) : nothing}
  </aside>`;
}
