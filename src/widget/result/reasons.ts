import { html, nothing } from 'lit';
import type { Remark } from '../../engine/result.js';
import type { Answers } from '../../format/input.js';
import { answersIn } from '../../format/walk.js';
import type { Assessment } from '../../interview/assess.js';
import { isTakenForGranted, isUntested, withoutAssumedFailures } from '../../interview/verdict/left-open.js';
import { judged, type Judged } from '../../interview/verdict/offer.js';
import type { Markup } from '../view.js';
import { basisRemarks } from '../wording/bases.js';
import type { Wording } from '../wording/wording.js';
import { clauseTag } from './pieces.js';
import { mark } from './verdict.js';

/** The parts that explain how a group came out. A route that was not needed explains nothing. */
function tellingParts({ condition, state, parts }: Judged, typical: Answers): Judged[] {
  // A tap answered for the group as a whole, so which of its parts holds is not known.
  const isOneTap =
    parts.every((part) => 'answer' in part.condition) &&
    new Set(answersIn(condition)).size === 1 &&
    answersIn(condition)[0]! in typical;
  if (isOneTap) return [];
  return condition.test === 'any' && state !== 'unmet' ? parts.filter((part) => part.state === state) : parts;
}

function renderList(wording: Wording, list: Judged[], assessment: Assessment, parentClause?: string): Markup {
  const { t, say } = wording;
  const { shown } = assessment;
  const renderOne = (one: Judged): Markup => {
    const { state, condition } = one;
    const { label, clause = parentClause, remedy } = condition;
    const parts = tellingParts(one, shown.input.typicalAnswers ?? {});
    const isAssumed = isTakenForGranted(condition, assessment);
    const canAct =
      remedy && (assessment.toMeet.includes(condition) || (state === 'ask-retailer' && shown.result.phase !== 'ended'));
    const shape = assessment.toMeet.includes(condition) ? 'offer' : state;
    return html`<li>
      <p class="marked">
        ${mark(shape)}
        <span>
          <span class="unseen">${t.state[shape]}: </span
          >${say(label!)}${condition.test === 'any' && parts.length > 1 ? t.aside(t.anyOne) : ''}${isAssumed ? t.aside(t.takenForGranted) : ''}
          ${clause === parentClause ? nothing : clauseTag(wording, clause)}
          ${canAct ? html`<span class="advice">${say(remedy)}</span>` : nothing}
        </span>
      </p>
      ${parts.length > 0 ? renderList(wording, parts, assessment, clause) : nothing}
    </li>`;
  };
  return html`<ul class="reasons">
    ${withoutAssumedFailures(list, assessment)
      .filter((one) => !isUntested(one, assessment))
      .map(renderOne)}
  </ul>`;
}

/** Under an offer these are the conditions as they stand, so that it is plain what has to change. */
export function renderReasons(wording: Wording, assessment: Assessment): Markup {
  const { program, shown, unchanged = shown } = assessment;
  return renderList(wording, judged(program.conditions, unchanged.result.conditions), assessment);
}

/** All that the figures rest on. */
export function assumptionsOn(wording: Wording, assessment: Assessment): Remark[] {
  const { assumptions, result } = assessment.shown;
  // The engine takes them to apply today, which is no assumption about one who never did and no longer can.
  const neverApplied = assessment.household.applied === false && result.phase === 'ended';
  const bases = assessment.shown.bases.filter(([id]) => !(neverApplied && id === 'applied-on'));
  return [...basisRemarks(wording, bases), ...assumptions];
}
