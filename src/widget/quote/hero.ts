import { html, nothing } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { exact, type Exact, larger } from '../../basics/money.js';
import { claimsOn, inTens, monthlyMeanOf, type OfferClaims, type QuoteClaims } from '../../interview/home/claims.js';
import { applyLinkFor } from '../../interview/home/hand-off.js';
import { PLACEHOLDER } from '../../interview/verdict/placeholders.js';
import type { Markup } from '../view.js';
import { inClauses, phrased } from '../wording/phrases.js';
import { aboutYen, billName, comparedName, digitsOf, planName, type Quoting } from './quoting.js';

export type Shown = NonNullable<QuoteClaims['shown']>;

/** What the saving is measured from, where that cannot be called いま. */
export function againstName(view: Quoting): string | undefined {
  const { against } = claimsOn(view.home);
  return against === 'now' ? undefined : against === 'undiscounted' ? view.q.undiscounted : comparedName(view);
}

/** The same, as the label of a bar. */
export const nowLabel = (view: Quoting): string => {
  return claimsOn(view.home).against === 'standard' ? view.say(view.home.quote().present.name!) : view.q.now;
};

export const renderTag = ({ q }: Quoting, { isRecommended, isPresent }: OfferClaims): Markup =>
  isRecommended
    ? html`<span class="tag">${q.recommended}</span>`
    : isPresent
      ? html`<span class="tag plain">${q.presentTag}</span>`
      : nothing;

/** The figure's sentence, in the three parts in which it is set. */
function sentenceOf(view: Quoting, shown: Shown): { lead: string; before: string; digits: string; after: string } {
  const { q } = view;
  const outcome = shown.isPresent ? 'unknown' : shown.outcome;
  const lead = q.leadIn(outcome, againstName(view), Boolean(shown.later));
  if (outcome === 'same') return { lead, before: '', digits: '', after: q.aboutSame };
  const [before, after] = q.around[outcome];
  return { lead, before, digits: digitsOf(outcome === 'unknown' ? shown.year : shown.saving), after };
}

export function headlineOf(view: Quoting, shown: Shown): string {
  const { lead, before, digits, after } = sentenceOf(view, shown);
  return view.t.labelled(planName(view, shown.offer.plan), lead + view.t.space + before + digits + after);
}

function smallLines(view: Quoting, shown: Shown): string[] {
  const { t, q, home } = view;
  const { outcome, saving, low, high, onBill, isPresent } = shown;
  const { offers, against } = claimsOn(home);
  const [least, most] = outcome === 'dearer' ? [high, low] : [low, high];
  const isNoneCheaper = offers.every((one) => one.outcome === 'dearer' || one.isPresent);
  return [
    isPresent ? '' : q.spread(outcome, digitsOf(monthlyMeanOf(saving)), digitsOf(least), digitsOf(most)),
    outcome.startsWith('likely') && low.lt(0) && high.gt(0) ? q.between(digitsOf(low), digitsOf(high)) : '',
    onBill
      ? q.onBill(
          billName(view, onBill.month),
          onBill.outcome,
          onBill.isExact ? t.yen(digitsOf(onBill.amount)) : aboutYen(view, inTens(onBill.amount)),
        )
      : '',
    isNoneCheaper ? (against === 'standard' ? q.standardIsBest(comparedName(view)) : q.presentIsBest) : '',
  ].filter(Boolean);
}

/** The plan, and its figure. `isHeading` where it is the screen's own, which takes the focus. */
export function renderFigure(view: Quoting, shown: Shown, isHeading = true): Markup {
  const { lead, before, digits, after } = sentenceOf(view, shown);
  const unit = digits && /^\S*\s?/.exec(after)![0];
  return html`<div class="verdict">
    <h2 ?data-heading=${isHeading} tabindex=${isHeading ? -1 : nothing}>
      ${renderTag(view, shown)} ${planName(view, shown.offer.plan)}
    </h2>
    <p class="lead-in">${phrased(lead)}</p>
    <p class="big-figure ${shown.outcome.endsWith('cheaper') ? 'gain' : ''}">
      <span>${before}<b>${digits}</b>${unit}</span
      ><span class=${digits ? '' : 'in-words'}>${phrased(after.slice(unit.length))}</span>
    </p>
    ${smallLines(view, shown).map((line) => html`<p class="muted">${inClauses(line)}</p>`)}
  </div>`;
}

/** Now and after, from zero. */
export function renderBars(view: Quoting, shown: Shown): Markup {
  if (shown.isPresent || shown.outcome === 'unknown') return nothing;
  const { now } = claimsOn(view.home);
  const bar = (label: string, yen: Exact, kind: string): Markup => {
    const width = `${yen
      .times(100)
      .div(larger(larger(now, shown.year), exact(1)))
      .toFixed(1)}%`;
    return html`<dt>${label}</dt>
      <dd><span class="year-bar ${kind}" style=${styleMap({ width })}>${aboutYen(view, yen)}</span></dd>`;
  };
  return html`<dl class="year-bars">
    ${bar(nowLabel(view), now, 'of-now')}${bar(planName(view, shown.offer.plan), shown.year, 'of-offer')}
  </dl>`;
}

/** Never folded, and always before the way to apply. */
export function renderCautions(view: Quoting, { offer, campaigns, warnings }: Shown): Markup {
  const { t, q, say, home } = view;
  const compared = claimsOn(home).against === 'standard' ? comparedName(view) : q.presentPlan;
  const ofCampaigns = campaigns.flatMap(({ terms, cautions }) =>
    cautions.map((caution) =>
      caution.kind === 'not-with'
        ? q.notWith(say(terms.name), caution.programs.map(({ name }) => say(name)).join(t.comma))
        : t.labelled(
            say(terms.name),
            caution.kind === 'note' ? say(caution.remark.text) : t.repayment(caution.isCertain),
          ),
    ),
  );
  const lines = [
    ...home.quote().notes.flatMap((note) => (note[0] === 'pays-less' ? q.notes[note[0]](note[1]) : [])),
    ...(offer.openConditions[0] ? [q.onlyFor(offer.openConditions.map(({ label }) => say(label)).join(t.comma))] : []),
    ...ofCampaigns,
    ...warnings.map((warning) => q.warning[warning](compared)),
  ];
  return lines[0]
    ? html`<ul class="to-know" aria-label=${t.cautions}>
        ${lines.map((line) => html`<li>${line}</li>`)}
      </ul>`
    : nothing;
}

/** Undefined where there is nothing to apply for, or the quote is another day's. */
export function applyLinkOf(
  { applyUrl, home, context, visitTags }: Quoting,
  { offer, isPresent }: Shown,
): string | undefined {
  return applyUrl && !isPresent && home.setup.asOf === context.day
    ? applyLinkFor(applyUrl, offer, home, visitTags)
    : undefined;
}

export function renderApply(view: Quoting, shown: Shown): Markup {
  const { q, say, texts, applyUrl, visitTags } = view;
  const link = applyLinkOf(view, shown);
  if (!link) return nothing;
  const names = [...applyUrl!.matchAll(PLACEHOLDER)]
    .map(([, name]) => name!)
    .filter((name) => !Object.hasOwn(visitTags, name));
  const carriesAnswers = names.some((name) => !/^(plan|programs?)$/.test(name));
  return html`<a
      class="button large ${shown.outcome.endsWith('dearer') ? '' : 'primary'}"
      part="apply"
      href=${link}
      target="_blank"
      rel="noopener"
      @click=${() => view.onApplyFor(shown.offer)}
      >${say(texts.apply ?? q.apply)}</a
    >
    ${carriesAnswers ? html`<p class="muted">${q.carriesAnswers}</p>` : nothing}`;
}

export const smallPrintOf = (view: Quoting, { pricesMonth, retailer }: Shown): string =>
  view.q.smallPrint(billName(view, pricesMonth), retailer && view.say(retailer));
