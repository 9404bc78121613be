import { html, nothing } from 'lit';
import type { Program } from '../../format/program.js';
import type { Assessment } from '../../interview/assess.js';
import { readsBills } from '../../interview/flow.js';
import type { Context } from '../../interview/state.js';
import { TEASER_HOUSEHOLD, teaserOf } from '../../interview/teaser.js';
import type { Markup } from '../view.js';
import { figureOf, monthsWorth, offeringsOf, spreadText } from '../wording/figures.js';
import { phrased } from '../wording/phrases.js';
import type { Wording } from '../wording/wording.js';

/** The figure that stays in sight above the questions, and narrows with each answer. */
export function renderRunningFigure(wording: Wording, { program, actual, toChange }: Assessment): Markup {
  const { t } = wording;
  const [offering] = offeringsOf(wording, program, actual);
  if (!offering) return nothing;
  const { outlook, precision, plans } = offering;
  const label =
    actual.result.phase === 'ended' ? t.running.past : toChange.length > 0 ? t.running.offer : t.running.present;
  const [monthly, total] = [outlook.monthly, outlook.total].map((spread) => figureOf(wording, precision, spread));
  return html`<div class="running pinned" role="status">
    <p class="muted">${label}${plans ? html`<span>${t.aside(t.onPlan(plans))}</span>` : nothing}</p>
    <p>
      <span
        ><b>${t.aMonth(monthly!.main)}</b
        >${monthly!.range ? html` <small>${t.range(monthly!.range)}</small>` : nothing}</span
      >
      <span>${phrased(t.inAll(monthsWorth(actual.likely), total!.main))}</span>
    </p>
  </div>`;
}

/** What a program is worth, for its card. */
export function renderTeaser(wording: Wording, program: Program, context: Context): Markup {
  const { t } = wording;
  const teaser = teaserOf(program, context);
  const [offering] = offeringsOf(wording, program, teaser);
  if (!offering) return nothing;
  const { outlook, precision, plans } = offering;
  const months = monthsWorth(teaser.likely);
  const total = figureOf(wording, precision, outlook.total).main;
  const worth = readsBills(program)
    ? t.teaser.household(TEASER_HOUSEHOLD, total)
    : months
      ? t.teaser.monthly(spreadText(wording, precision, outlook.monthly), months)
      : t.inAll(undefined, total);
  const basis = [plans && t.onPlan(plans), readsBills(program) && t.teaser.basis].filter(Boolean).join(t.comma);
  return html`<p class="teaser">
    <b>${phrased(worth)}</b> ${basis ? html`<span class="muted">${basis}</span>` : nothing}
  </p>`;
}
