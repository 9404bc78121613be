import { html, nothing } from 'lit';
import { hasOneOff } from '../../engine/discount/scenario.js';
import type { Estimate } from '../../estimate/estimate.js';
import { readsUse } from '../../estimate/use/ways.js';
import type { Program } from '../../format/program.js';
import type { Assessment } from '../../interview/assess.js';
import type { Context } from '../../interview/state/state.js';
import { TEASER_HOUSEHOLD, teaserOf } from '../../interview/verdict/teaser.js';
import type { Markup } from '../view.js';
import {
  type Figure,
  figureOf,
  hasMonthly,
  monthsWorth,
  type Offering,
  offeringsOf,
  payoutText,
  spreadText,
  totalText,
} from '../wording/figures.js';
import { phrased } from '../wording/phrases.js';
import { inUnitOf, type Wording } from '../wording/wording.js';

/** The figure that stays in sight above the questions, and narrows with each answer. */
export function renderRunningFigure(plain: Wording, { program, actual, toChange }: Assessment): Markup {
  const wording = inUnitOf(plain, actual.reward);
  const { t } = wording;
  const [offering] = offeringsOf(wording, program, actual);
  if (!offering) return nothing;
  const { outlook, precision, plans } = offering;
  const label =
    actual.result.phase === 'ended' ? t.running.past : toChange.length > 0 ? t.running.offer : t.running.present;
  const [monthly, total] = [outlook.monthly, outlook.total].map((spread) => figureOf(wording, precision, spread)) as [
    Figure,
    Figure,
  ];
  const whole = totalText(wording, actual, total.main);
  const [lead, range, rest] = hasMonthly(outlook)
    ? [t.aMonth(monthly.main), monthly.range, whole]
    : [whole, total.range];
  return html`<div class="running pinned" role="status">
    <p class="muted">${label}${plans ? html`<span>${t.aside(t.onPlan(plans))}</span>` : nothing}</p>
    <p>
      <span><b>${lead}</b>${range ? html` <small>${t.range(range)}</small>` : nothing}</span>
      ${rest ? html`<span>${phrased(rest)}</span>` : nothing}
      ${actual.extras.map((extra) => html`<span>${payoutText(wording, program, { ...actual, ...extra })}</span>`)}
    </p>
  </div>`;
}

function worthText(wording: Wording, program: Program, teaser: Estimate, { outlook, precision }: Offering): string {
  const { t } = wording;
  const goesOn = teaser.likely.ending === 'never';
  const months = monthsWorth(teaser);
  const total = figureOf(wording, precision, outlook.total).main;
  if (!hasMonthly(outlook)) return totalText(wording, teaser, total);
  if (readsUse(program))
    return t.teaser.household(TEASER_HOUSEHOLD, goesOn ? totalText(wording, teaser, total) : t.inAll(undefined, total));
  const monthly = spreadText(wording, precision, outlook.monthly);
  if (goesOn) return t.aMonth(monthly) + t.comma + totalText(wording, teaser, total);
  // The monthly figure times the months would leave out a one-off sum.
  return months && !hasOneOff(program) ? t.teaser.monthly(monthly, months) : t.inAll(undefined, total);
}

/** What a program is worth, for its card. */
export function renderTeaser(plain: Wording, program: Program, context: Context): Markup {
  const teaser = teaserOf(program, context);
  const { reward, outlook, extras } = teaser;
  const wording = inUnitOf(plain, reward);
  const { t, say } = wording;
  const [offering] = offeringsOf(wording, program, teaser);
  if (!offering) return nothing;
  const basis = [
    reward && say(reward.name) !== say(program.name) && say(reward.name),
    offering.plans && t.onPlan(offering.plans),
    readsUse(program) && hasMonthly(outlook!) && t.teaser.basis,
    ...extras.map((extra) => payoutText(wording, program, { ...teaser, ...extra })),
  ]
    .filter(Boolean)
    .join(' / ');
  return html`<p class="teaser">
    <b>${phrased(worthText(wording, program, teaser, offering))}</b>
    ${basis ? html`<span class="muted">${basis}</span>` : nothing}
  </p>`;
}
