import { html, nothing } from 'lit';
import { restsOn } from '../../estimate/basis.js';
import type { Program } from '../../format/program.js';
import type { Assessment } from '../../interview/assess.js';
import { lacksUse } from '../../interview/flow.js';
import type { Context } from '../../interview/state/state.js';
import { teaserOf } from '../../interview/verdict/teaser.js';
import type { Markup, View } from '../view.js';
import { benefitsIn, benefitText } from '../wording/figures.js';
import { phrased } from '../wording/phrases.js';
import type { Wording } from '../wording/wording.js';

/** What a program is worth before anything is known of the home, a line for each benefit. */
export function teaserLines(wording: Wording, program: Program, context: Context): string[] {
  const { t } = wording;
  const teaser = teaserOf(program, context);
  return benefitsIn(teaser)
    .map((benefit) =>
      benefitText(wording, program, benefit, ({ lead, length }) => {
        const worth = length ? t.forLength(length, lead) : lead;
        const goesByUse =
          restsOn(benefit.caveats, 'household') && (benefit.byPlan[0]?.precision ?? benefit.precision) === 'rough';
        return goesByUse || teaser.input.answers?.people ? t.family(teaser.people, worth) : worth;
      }),
    )
    .filter(Boolean);
}

/** The one line that stays in sight above the questions. Until something is known of the home's use, it is the example. */
export function renderRunningFigure(view: View, assessment: Assessment): Markup {
  const { t, context } = view;
  const { program, actual } = assessment;
  const own =
    !lacksUse(assessment) &&
    benefitText(view, program, actual, ({ lead }) => t.ifMet(lead, actual.result.phase === 'ended'));
  const [example] = own ? [] : teaserLines(view, program, context);
  const text = own || (example && t.example(example));
  return text ? html`<p class="running pinned sentence">${phrased(text)}</p>` : nothing;
}

export function withAsideApart(line: string): [worth: string, aside: string] {
  const [worth = ''] = line.split(/[（(]/);
  return [worth, line.slice(worth.length)];
}

/** What a program is worth, for its card. */
export function renderTeaser(wording: Wording, program: Program, context: Context): Markup {
  const lines = teaserLines(wording, program, context).map(withAsideApart);
  return html`<p class="teaser">
    ${lines.map(([worth, aside]) => html`<b class="sentence">${phrased(worth)}</b>${aside ? html`<small>${aside}</small>` : nothing}`)}
  </p>`;
}
