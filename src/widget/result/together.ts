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
import { togetherJa } from '../wording/together.ja.js';
import type { Wording } from '../wording/wording.js';

const wordsIn = ({ t }: Wording): typeof togetherJa => t.together ?? togetherJa;

const namesOf = ({ t, say }: Wording, some: Entrant[]): string =>
  some.map(({ program }) => t.quoted(say(program.name))).join(t.comma);

function renderSum(wording: Wording, combination: Combination): Markup {
  const { taken, months, total, precision, unsure, uncounted, cautions } = combination;
  const hasTotal = isWholeForItsSpan(combination);
  const { t, say } = wording;
  const words = wordsIn(wording);
  const { main, range } = figureOf(wording, precision, total);
  const notes = [
    hasTotal ? range && t.range(range) + t.stop : words.noTotal,
    ...uncounted.flatMap((program) => {
      const name = t.quoted(say(program.name));
      const rivals = taken.filter((one) => clashOf(one, { program }) === 'terms');
      return [words.uncounted(name), rivals[0] && words.clash.terms(name, namesOf(wording, rivals))];
    }),
    hasTotal && taken.some(({ estimate }) => estimate.reward ?? estimate.extras[0]) && words.rewardsApart,
    taken.some(({ estimate }) => !estimate.reward && estimate.likely.ending === 'never') && words.yearOnly,
    ...caveatTexts(
      wording,
      taken.flatMap(({ estimate }) => estimate.caveats.filter(([id]) => id === 'nothing')),
    ),
    taken.some(({ estimate }) => isHeldToBill(estimate)) && words.heldToBill,
    taken.some(({ program }) => program.discount.insideBill) && words.insideBill,
  ].filter(Boolean);
  const bills = months.map(({ month }) => month);
  const proviso = ({ program }: Entrant): string => (unsure.includes(program) ? t.aside(words.ifMet) : '');
  return html`${hasTotal && bills.length > 0 ? html`<p><b>${phrased(t.labelled(words.inAll(billsText(wording, bills)), main))}</b></p>` : nothing}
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
  const words = wordsIn(wording);
  const names = namesOf(wording, inFavourOf);
  const weighed = [{ estimate }, ...inFavourOf].flatMap(payoutsIn);
  const name = t.quoted(say(program.name));
  const sentences = [
    words.clash[clash](name, names),
    clash === 'terms' && (isSmaller ? words.larger(names) : words.eitherLarger),
    weighed.some(({ reward }) => reward?.kind === 'points') && words.pointIsYen,
    weighed.some(({ likely }) => likely.ending === 'never') && words.mayOvertake,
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
      ${unasked ? html`<button class="link" @click=${() => dispatch({ type: 'open', program: unasked.id }, HEADING)}>${wordsIn(view).tryToo(t.quoted(say(unasked.name)))}</button>` : nothing}
    </div>
  </section>`;
}

/** Above the cards, once there is something to add up or to choose between. */
export function renderGrandTotal(view: View): Markup {
  const combined = renderCombined(view, combinationOf(view.interview, view.context));
  return combined
    ? html`<section class="summary stack" part="section">
        <h3>${wordsIn(view).title}</h3>
        ${combined}
      </section>`
    : nothing;
}
