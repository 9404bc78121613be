import { html, nothing } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { todayInJapan } from '../../basics/calendar.js';
import { phaseOf } from '../../engine/eligibility/phase.js';
import type { Example, Program } from '../../format/program.js';
import type { PriceFile } from '../../prices/price-file.js';
import { DenkiSavings } from '../../widget/denki-savings.js';
import type { Markup } from '../../widget/view.js';
import { button } from '../forms/layout.js';
import { COLOUR_PATTERN } from '../project/contrast.js';
import { isUnder } from '../project/finding.js';
import { dayToShow } from '../project/price-gaps.js';
import { inJapanese } from '../project/project.js';
import type { Desk } from './desk.js';
import { renderPlaced } from './findings.js';

/** What the preview's widget is given: the campaigns and prices as they last passed the checker. */
export interface Preview {
  programs: Program[];
  prices?: PriceFile;
  /** The forms have a problem, so this is from before it. */
  isBehind: boolean;
}

/** One campaign beside its forms, and all of them anywhere else. */
export function previewFor({ review, screen, page }: Desk, before: Preview | undefined): Preview {
  const indexes = typeof screen === 'number' ? [screen] : [...review.programs.keys()];
  const programs = indexes.flatMap(
    (index) =>
      review.programs[index] ?? before?.programs.find(({ id }) => id === page.project.campaigns[index]?.data.id) ?? [],
  );
  return {
    programs,
    prices: review.prices ?? before?.prices,
    isBehind: !review.prices || indexes.some((index) => !review.programs[index]),
  };
}

/** What has to be entered before there is anything to show. */
function awaited({ review, screen }: Desk): string {
  const root = typeof screen === 'number' ? `campaigns.${screen}` : 'campaigns';
  const problems = review.findings.filter(({ path, isWarning }) => !isWarning && isUnder(path, root));
  return problems.length > 0 && problems.every(({ path }) => /^campaigns\.\d+\.data\.examples\b/.test(path))
    ? '計算例の入力が終わると、ここに表示します。'
    : 'キャンペーンの名前、受付期間、割引の期間、割引額が入ると、ここに表示します。';
}

export function renderAside(desk: Desk, { programs, prices, isBehind }: Preview): Markup {
  const { company } = desk.page.project;
  const today = todayInJapan();
  const [first] = programs;
  const widgetBeside = (event: Event): DenkiSavings =>
    (event.target as Element).closest('aside')!.querySelector('denki-savings')!;
  const show =
    (example?: Example) =>
    (event: Event): void => {
      const widget = widgetBeside(event);
      widget.reset();
      widget.asOf = example?.asOf ?? asOf;
      if (example) widget.inputs = { [first!.id]: example.input };
    };
  const asOf =
    !first || programs.some((program) => phaseOf(program, today) === 'open') ? today : dayToShow(first, today);
  const examples = programs.length === 1 ? (first!.examples ?? []) : [];
  return html`<aside id="checks" tabindex="-1" aria-label="点検とプレビュー">
    <p class="when-stacked">${button('↑ 入力欄へ', () => desk.go(desk.screen, 'form'), 'quiet')}</p>
    ${renderPlaced(desk)}
    <div class="row">
      <h2>お客さまの画面</h2>
      ${first ? html`<button type="button" class="quiet" @click=${show()}>最初から</button>` : nothing}
      ${examples.map((example) => html`<button type="button" class="quiet" @click=${show(example)}>例：${inJapanese(example.name)}</button>`)}
    </div>
    ${isBehind || !first ? html`<p class="finding ${first ? 'warning' : 'blank'}">${first ? '入力の途中のキャンペーンや単価は、その前の内容で表示しています。' : awaited(desk)}</p>` : nothing}
    ${
      first
        ? html`<denki-savings
            style=${styleMap({ '--denki-accent': COLOUR_PATTERN.test(company.colour) ? company.colour : undefined })}
            .data=${[...programs, prices ?? []].flat()}
            .programs=${programs.map(({ id }) => id).join(' ')}
            .asOf=${asOf}
            .shopName=${company.name}
            .shopRegistration=${company.registration}
            .shopContact=${company.contact}
          ></denki-savings>`
        : nothing
    }
  </aside>`;
}
