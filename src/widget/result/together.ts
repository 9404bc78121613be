import { html, nothing } from 'lit';
import type { Month } from '../../basics/calendar.js';
import type { Amount } from '../../basics/money.js';
import { runsBy } from '../../basics/records.js';
import { type Precision, roughest } from '../../estimate/outlook.js';
import { type Entrant, payoutsIn } from '../../estimate/together/entrant.js';
import type { Together } from '../../estimate/together/together.js';
import { type Combination, combinationOf } from '../../interview/verdict/together.js';
import { HEADING, type Markup, type View } from '../view.js';
import { figureOf, yen } from '../wording/figures.js';
import { billsText } from '../wording/period-wording.js';
import type { Wording } from '../wording/wording.js';
import { amountsText } from './verdict.js';

/** Months in a row that come out the same are one row. */
function renderMonthly(wording: Wording, { taken, months }: Together): Markup {
  const { t, say } = wording;
  const precisionIn = (month: Month, index: number): Precision =>
    taken[index]!.estimate.monthPrecision[month]?.discount ?? 'exact';
  const runs = runsBy(months, ({ amounts, total }) => `${amounts} ${total}`);
  const shareOf = (month: Month, amount: Amount | undefined, index: number): Markup =>
    amount
      ? html`<small
          >${t.labelled(say(taken[index]!.program.name), yen(wording, precisionIn(month, index), amount))}</small
        >`
      : nothing;
  return html`<table class="compared">
    <thead>
      <tr>
        <th scope="col">${t.billColumn}</th>
        <th scope="col">${t.discountColumn}</th>
      </tr>
    </thead>
    <tbody>
      ${runs.map((run) => {
        const [{ month, amounts, total }] = run;
        const precision = roughest(...amounts.map((amount, index) => (amount ? precisionIn(month, index) : 'exact')));
        return html`<tr>
          <th scope="row">
            ${billsText(
              wording,
              run.map((row) => row.month),
            )}
            ${amounts.map((amount, index) => shareOf(month, amount, index))}
          </th>
          <td>${run.length > 1 ? html`<small>${t.each}</small>` : nothing}<b>${yen(wording, precision, total)}</b></td>
        </tr>`;
      })}
    </tbody>
  </table>`;
}

function renderSum(wording: Wording, combination: Together): Markup {
  const { t, say } = wording;
  const { taken, months, total, precision } = combination;
  const { main, range } = figureOf(wording, precision, total);
  const notes = [
    taken.some(({ estimate }) => estimate.reward ?? estimate.extras[0]) && t.together.rewardsApart,
    taken.some(({ estimate }) => estimate.likely.ending === 'never') && t.together.yearOnly,
    taken.some(({ program }) => program.discount.insideBill) && t.together.insideBill,
    t.together.eachAlone,
  ].filter(Boolean);
  const proviso = ({ estimate }: Entrant): string =>
    estimate.result.eligibility === 'eligible' ? '' : t.aside(t.together.ifMet);
  return html`${
      months.length > 0
        ? html`<dl class="figures">
            <div>
              <dt>
                ${t.together.inAll(
                  billsText(
                    wording,
                    months.map(({ month }) => month),
                  ),
                )}
              </dt>
              <dd><b>${main}</b>${range ? html` <small>${t.range(range)}</small>` : nothing}</dd>
            </div>
          </dl>`
        : nothing
    }
    <ul class="small">
      ${taken.map((one) => html`<li><b>${say(one.program.name)}</b>${proviso(one)}<br />${amountsText(wording, one.program, one.estimate)}</li>`)}
    </ul>
    <p class="muted">${notes.join(t.space)}</p>
    ${months.length > 0 ? renderMonthly(wording, combination) : nothing}`;
}

function renderPassedOver(
  wording: Wording,
  { program, estimate, clash, inFavourOf }: Together['passedOver'][0],
): Markup {
  const { t, say } = wording;
  const names = inFavourOf.map((one) => t.quoted(say(one.program.name))).join(t.comma);
  const weighed = [{ estimate }, ...inFavourOf].flatMap(payoutsIn);
  const notes = [
    weighed.some(({ reward }) => reward?.kind === 'points') && t.together.pointIsYen,
    weighed.some(({ likely }) => likely.ending === 'never') && t.together.mayOvertake,
  ].filter(Boolean);
  return html`<div class="notice">
    <b>${t.together.clash[clash](t.quoted(say(program.name)), names)}</b>
    ${[...inFavourOf, { program, estimate }].map((one) => html`<p>${t.labelled(say(one.program.name), amountsText(wording, one.program, one.estimate))}</p>`)}
    ${notes.length > 0 ? html`<p>${notes.join(t.space)}</p>` : nothing}
  </div>`;
}

/** The sum and the choices behind it. It has nothing to press, so paper can have it too. */
export const renderCombined = (wording: Wording, combination: Together): Markup =>
  html`${combination.passedOver.map((one) => renderPassedOver(wording, one))}
  ${combination.taken.length > 1 ? renderSum(wording, combination) : nothing}`;

export function renderTogether(view: View, combination: Combination): Markup {
  const { t, say, dispatch } = view;
  const { taken, passedOver, unasked } = combination;
  if (taken.length + passedOver.length + unasked.length < 2) return html`<p class="small">${t.together.none}</p>`;
  return html`${renderCombined(view, combination)}
    <div class="prompts">
      ${unasked.map(({ id, name }) => html`<button class="link" @click=${() => dispatch({ type: 'open', program: id }, HEADING)}>${t.together.tryToo(t.quoted(say(name)))}</button>`)}
    </div>`;
}

/** Above the cards, once there is something to add up or to choose between. */
export function renderGrandTotal(view: View): Markup {
  const combination = combinationOf(view.interview, view.context);
  // Programs for other retailers' plans are no choice that this household has.
  const passedOver = combination.passedOver.filter(({ clash }) => clash === 'terms');
  if (combination.taken.length + passedOver.length < 2) return nothing;
  return html`<section class="summary good stack" part="section">
    <h3>${view.t.together.title}</h3>
    ${renderCombined(view, { ...combination, passedOver })}
  </section>`;
}
