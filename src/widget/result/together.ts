import { html, nothing } from 'lit';
import { clashOf } from '../../estimate/together/clashes.js';
import { type Entrant, payoutsIn } from '../../estimate/together/entrant.js';
import type { Together } from '../../estimate/together/together.js';
import type { Assessment } from '../../interview/assess.js';
import {
  canBeAdded,
  type Combination,
  combinationOf,
  companionsOf,
  isWholeForItsSpan,
} from '../../interview/verdict/together.js';
import { HEADING, type Markup, type View } from '../view.js';
import { renderCautions } from './applying.js';
import { benefitsIn, benefitText, figureOf, isHeldToBill } from '../wording/figures.js';
import { caveatTexts } from '../wording/bases.js';
import { billsText } from '../wording/period-wording.js';
import { phrased } from '../wording/phrases.js';
import type { Wording } from '../wording/wording.js';

const namesOf = ({ t, say }: Wording, some: Entrant[]): string =>
  some.map(({ program }) => t.quoted(say(program.name))).join(t.comma);

function renderSum(wording: Wording, combination: Combination): Markup {
  const { taken, months, total, precision, unsure, uncounted, cautions } = combination;
  const hasTotal = isWholeForItsSpan(combination);
  const { t, say } = wording;
  const { main, range } = figureOf(wording, precision, total);
  const notes = [
    hasTotal ? range && t.range(range) + t.stop : t.together.noTotal,
    ...uncounted.flatMap((program) => {
      const name = t.quoted(say(program.name));
      const rivals = taken.filter((one) => clashOf(one, { program }) === 'terms');
      return [t.together.uncounted(name), rivals[0] && t.together.clash.terms(name, namesOf(wording, rivals))];
    }),
    hasTotal && taken.some(({ estimate }) => estimate.reward ?? estimate.extras[0]) && t.together.rewardsApart,
    taken.some(({ estimate }) => !estimate.reward && estimate.likely.ending === 'never') && t.together.yearOnly,
    ...caveatTexts(
      wording,
      taken.flatMap(({ estimate }) => estimate.caveats.filter(([id]) => id === 'nothing')),
    ),
    taken.some(({ estimate }) => isHeldToBill(estimate)) && t.together.heldToBill,
    taken.some(({ program }) => program.discount.insideBill) && t.together.insideBill,
  ].filter(Boolean);
  const bills = months.map(({ month }) => month);
  const proviso = ({ program }: Entrant): string => (unsure.includes(program) ? t.aside(t.together.ifMet) : '');
  return html`${hasTotal && bills.length > 0 ? html`<p><b>${phrased(t.labelled(t.together.inAll(billsText(wording, bills)), main))}</b></p>` : nothing}
    <ul class="small">
      ${taken.map(
        (one) =>
          html`<li>
            ${phrased(
              t.labelled(
                say(one.program.name) + proviso(one),
                benefitsIn(one.estimate)
                  .map((benefit) => benefitText(wording, one.program, benefit, ({ lead, total }) => total ?? lead))
                  .join(t.comma),
              ),
            )}
            ${renderCautions(wording, { cautions: cautions.get(one.program) ?? [] })}
          </li>`,
      )}
    </ul>
    ${notes.length > 0 ? html`<p class="muted">${notes.join(t.space)}</p>` : nothing}`;
}

function renderPassedOver(
  wording: Wording,
  { program, estimate, clash, inFavourOf, isSmaller }: Together['passedOver'][0],
): Markup {
  const { t, say } = wording;
  const names = namesOf(wording, inFavourOf);
  const weighed = [{ estimate }, ...inFavourOf].flatMap(payoutsIn);
  const name = t.quoted(say(program.name));
  const sentences = [
    t.together.clash[clash](name, names),
    clash === 'terms' && (isSmaller ? t.together.larger(names) : t.together.eitherLarger),
    weighed.some(({ reward }) => reward?.kind === 'points') && t.together.pointIsYen,
    weighed.some(({ likely }) => likely.ending === 'never') && t.together.mayOvertake,
  ];
  return html`<p class="small">${sentences.filter(Boolean).join(t.space)}</p>`;
}

/** The sum and the choices behind it. Programs for another plan or retailer are no choice that this household has. */
function renderCombined(wording: Wording, combination: Combination): Markup | undefined {
  const passedOver = combination.passedOver.filter(({ clash }) => clash === 'terms' || clash === 'answers');
  if (combination.taken.length + passedOver.length < 2) return undefined;
  return html`${passedOver.map((one) => renderPassedOver(wording, one))}
  ${combination.taken.length > 1 ? renderSum(wording, combination) : nothing}`;
}

/** What the household gets beside this program, where there is anything. A "what if" is of one program alone. */
const combinationBeside = (
  { interview, context }: View,
  { program, actual, shown }: Assessment,
): Combination | undefined =>
  shown === actual && canBeAdded({ program, actual }) && companionsOf(program, interview, context).length > 0
    ? combinationOf(interview, context, program)
    : undefined;

export function renderBeside(view: View, assessment: Assessment): Markup | undefined {
  const combination = combinationBeside(view, assessment);
  return combination && renderCombined(view, combination);
}

export function renderTogether(view: View, assessment: Assessment): Markup {
  const { t, say, dispatch } = view;
  const combination = combinationBeside(view, assessment);
  const combined = combination && renderCombined(view, combination);
  const [unasked] = combination?.unasked ?? [];
  if (!combined && !unasked) return nothing;
  return html`<section class="together stack" part="section">
    <h3>${t.section.together}</h3>
    ${combined}
    <div class="prompts">
      ${unasked ? html`<button class="link" @click=${() => dispatch({ type: 'open', program: unasked.id }, HEADING)}>${t.together.tryToo(t.quoted(say(unasked.name)))}</button>` : nothing}
    </div>
  </section>`;
}

/** Above the cards, once there is something to add up or to choose between. */
export function renderGrandTotal(view: View): Markup {
  const combined = renderCombined(view, combinationOf(view.interview, view.context));
  return combined
    ? html`<section class="summary stack" part="section">
        <h3>${view.t.together.title}</h3>
        ${combined}
      </section>`
    : nothing;
}
