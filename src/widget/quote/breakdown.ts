import { html, nothing } from 'lit';
import { earlier, monthsBetween } from '../../basics/calendar.js';
import { withCommas } from '../../basics/commas.js';
import { exact } from '../../basics/money.js';
import { answerPath } from '../../format/input.js';
import type { Program } from '../../format/program.js';
import { type CampaignClaims, inTens, monthlyMeanOf } from '../../interview/home/claims.js';
import { sizeStepOf } from '../../interview/home/needed.js';
import { stepOfQuestion } from '../../interview/steps/rule-of.js';
import type { Offer, QuotedReward } from '../../quote/result.js';
import { HEADING, type Markup } from '../view.js';
import { inClauses, phrased } from '../wording/phrases.js';
import type { Shown } from './hero.js';
import { aboutYen, billName, digitsOf, type Quoting } from './quoting.js';

const item = (name: unknown, note: string, amount: string, kind = ''): Markup =>
  html`<li class="item ${kind}">
    <span>${name}${note ? html`<small>${inClauses(note)}</small>` : nothing}</span><b>${phrased(amount)}</b>
  </li>`;

const programOf = ({ home }: Quoting, id: string): Program => home.programs.find((program) => program.id === id)!;

/** A campaign's monthly amount and its end. */
function termsText(view: Quoting, { monthly, isExact, adds, first, last }: CampaignClaims): string {
  const { t, q, home } = view;
  if (first === last) return q.onOneBill(billName(view, first));
  const endOfYear = home.quote().months.at(-1)!;
  const months = monthsBetween(first, earlier(last ?? endOfYear, endOfYear)) + 1;
  const amount = monthly
    ? q.eachMonth(
        isExact
          ? t.yen(withCommas(exact(monthly).toFixed(exact(monthly).isInt() ? 0 : 2)))
          : aboutYen(view, inTens(exact(monthly))),
      )
    : months > 0 && q.monthlyMean(aboutYen(view, monthlyMeanOf(exact(adds), months)));
  const length = last
    ? q.forBills(
        monthsBetween(first, last) + 1,
        billName(view, last),
        first === home.quote().months[0] ? undefined : billName(view, first),
      )
    : q.noEnd;
  return [amount, length].filter(Boolean).join(t.comma);
}

function renderReward(view: Quoting, { program, kind, name, total, goesOn }: QuotedReward): Markup {
  const { t, q, say } = view;
  const isExact = total.low === total.high;
  const amount = t.reward.unit[kind](digitsOf(isExact ? exact(total.likely) : inTens(exact(total.likely))));
  return item(
    say(programOf(view, program).name),
    say(name),
    q.present(isExact ? amount : t.about(amount), goesOn),
    'aside',
  );
}

/** What the saving is made of, and the year after the campaigns. */
export function renderBreakdown(view: Quoting, shown: Shown): Markup {
  const { t, q, say } = view;
  const { offer, planSaving, campaigns, later, outcome } = shown;
  const rewardsAlone = (campaign: CampaignClaims): boolean =>
    exact(campaign.adds).isZero() && offer.rewards.some(({ program }) => program === campaign.program);
  const ofCampaign = (campaign: CampaignClaims): Markup => {
    const { terms, amount, adds, isExact } = campaign;
    return item(
      say(terms.name),
      termsText(view, campaign),
      isExact && amount.eq(adds) ? t.yen(digitsOf(amount)) : aboutYen(view, amount),
    );
  };
  const ofPlan = planSaving.lt(0)
    ? q.dearerBy(aboutYen(view, planSaving))
    : planSaving.isZero()
      ? q.verdict('same', '')
      : aboutYen(view, planSaving);
  const laterName = later?.ended[0] ? q.afterEnd(later.ended.map(({ name }) => say(name)).join(t.comma)) : q.secondYear;
  return html`<h3>${q.breakdown(outcome.endsWith('cheaper'))}</h3>
    <ul class="items">
      ${outcome === 'unknown' ? nothing : item(q.planPart, '', ofPlan)}
      ${campaigns.filter((campaign) => !rewardsAlone(campaign)).map(ofCampaign)}
      ${later && outcome !== 'unknown' ? item(phrased(laterName), q.fromLater(billName(view, later.from)), q.verdict(later.outcome, q.perYear(aboutYen(view, later.saving))), 'aside') : nothing}
      ${offer.rewards.map((reward) => renderReward(view, reward))}
    </ul>
    ${offer.rewards[0] ? html`<p class="muted">${q.rewardsApart}</p>` : nothing}`;
}

function renderCouldAdd(view: Quoting, { program: id, needs }: Offer['couldAdd'][0], plan: string): Markup {
  const { q, say, home, dispatch } = view;
  const program = programOf(view, id);
  const question = program.questions.find((one) => answerPath(one.id) === needs[0]);
  const step = question
    ? stepOfQuestion(question.id)
    : needs[0] === 'readingDay'
      ? ({ kind: 'readingDay' } as const)
      : undefined;
  const ask = (): void =>
    dispatch(
      needs[0] === 'usage.size'
        ? { type: 'change', step: sizeStepOf(home) }
        : { type: 'open-from-quote', program: id, plan, step },
      HEADING,
    );
  return html`<li class="item">
    <span id="could-${id}">${say(program.name)}<small>${say(program.summary)}</small></span>
    ${needs[0] ? html`<button class="link" aria-describedby="could-${id}" @click=${ask}>${q.check}</button>` : html`<small>${q.retailersCall}</small>`}
  </li>`;
}

/** The ways to change the campaigns: another set, or one more. */
export function renderOtherCampaigns(view: Quoting, { offer }: Shown): Markup {
  const { q, say, dispatch } = view;
  const swap = ({ program }: Offer['passedOver'][0]): Markup =>
    html`<button
      class="link"
      @click=${() => dispatch({ type: 'choose', chosen: { plan: offer.plan, prefer: [program] } }, HEADING)}
    >
      ${q.swapTo(say(programOf(view, program).name))}
    </button>`;
  return html`${offer.passedOver[0] ? html`<div class="row">${offer.passedOver.map(swap)}</div>` : nothing}
  ${
    offer.couldAdd[0]
      ? html`<h4>${q.couldAdd}</h4>
          <ul class="items">
            ${offer.couldAdd.map((one) => renderCouldAdd(view, one, offer.plan))}
          </ul>`
      : nothing
  }`;
}
