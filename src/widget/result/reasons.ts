import { html, nothing } from 'lit';
import type { ConditionResult } from '../../engine/result.js';
import type { Markup, View } from '../view.js';
import { clauseTag } from './pieces.js';
import { mark } from './verdict.js';

/** `matters` is false under a group that holds anyway: a route not taken needs no remedy. */
function renderCondition(view: View, condition: ConditionResult, matters: boolean, parentClause?: string): Markup {
  const { t, say } = view;
  const { state, label, clause, remedy, needs, conditions } = condition;
  const isInTheWay = matters && state !== 'met';
  const advice = remedy && state !== 'unknown' ? say(remedy) : state === 'unmet' && !conditions && t.cannotChange;
  return html`<li class=${matters || state === 'met' ? '' : 'aside'}>
    <p class="marked">
      ${mark(state)}
      <span>
        <span class="unseen">${t.state[state]}: </span>${say(label)}${needs === 'any' ? t.aside(t.anyOne) : ''}
        ${clause === parentClause ? nothing : clauseTag(view, clause)}
        ${isInTheWay && advice ? html`<span class="advice">${advice}</span>` : nothing}
      </span>
    </p>
    ${conditions ? renderReasons(view, conditions, isInTheWay, clause) : nothing}
  </li>`;
}

export const renderReasons = (
  view: View,
  conditions: ConditionResult[],
  matters = true,
  parentClause?: string,
): Markup =>
  html`<ul class="reasons">
    ${conditions.map((condition) => renderCondition(view, condition, matters, parentClause))}
  </ul>`;
