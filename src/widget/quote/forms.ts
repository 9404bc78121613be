import { html, svg } from 'lit';
import { live } from 'lit/directives/live.js';
import { firstNumbers } from '../../basics/records.js';
import { questionOf } from '../../format/questions.js';
import { formOf } from '../../interview/form.js';
import { isTicked, type Tick, ticksFor } from '../../interview/home/ticks.js';
import type { Step } from '../../interview/state/step.js';
import { keepKey } from '../controls/text-input.js';
import type { Markup } from '../view.js';
import { peopleQuestion } from '../wording/case-wording.js';
import { billWords, sizeWords, unitOf, type WordedForm, yenWords } from '../wording/field-wording.js';
import { phrased } from '../wording/phrases.js';
import { type FormWords, labelled, questionWords } from '../wording/question-wording.js';
import { presentName, type Quoting } from './quoting.js';

const GROWN_UPS = 2;

function family(size: number): Markup {
  const person = (place: number): unknown =>
    svg`<g transform="translate(${place * 13 + 1} ${place < GROWN_UPS ? 0 : 5.6}) scale(${place < GROWN_UPS ? 1 : 0.8})">
      <circle cx="6" cy="6" r="4.4" /><path d="M.5 28V18a5.5 5.5 0 0 1 11 0v10z" /></g>`;
  return html`<svg class="family" viewBox="0 0 ${size * 13 + 1} 28" aria-hidden="true">
    ${firstNumbers(size).map(person)}
  </svg>`;
}

function wordsFor(step: Step, view: Quoting): FormWords {
  const { t, q, home, context, billMonth } = view;
  switch (step.kind) {
    case 'answer':
      return questionWords(view, questionOf(home.terms, step.id)!, home);
    case 'people':
      return {
        title: t.ask.people,
        field: ({ options }) => ({
          choices: options!.map((text) => ({
            text,
            label: t.people(Number(text), text === options!.at(-1)),
            picture: context.isStaff ? undefined : family(Number(text)),
          })),
        }),
      };
    case 'yen': {
      const words = yenWords(view, step.season);
      return home.request.usage.allElectric && !context.isStaff ? { ...words, hint: q.ask.yenAllElectric } : words;
    }
    case 'total':
      return { ...billWords(view, t.ask.total, 'total'), foldedTitle: q.ask.night };
    case 'kwh':
      return {
        title: q.ask.months,
        hint: q.ask.monthsHint,
        field: (field) =>
          field.options
            ? { label: t.ask.billMonth, choices: labelled(field, billMonth) }
            : { label: field.name === 'kwh' ? t.line.kwh : billMonth(field.name) },
      };
    case 'size':
      return {
        title: step.unit === 'amperes' ? t.ask.amperes : t.ask.size,
        hint: step.unit === 'amperes' ? t.ask.amperesHint : t.ask.sizeHint,
        foldedTitle: t.ask.inFull.number,
        field: (field) => sizeWords(field, step.unit),
      };
    case 'switching':
      return {
        title: q.ask.presentPlan,
        field: (field) => ({ choices: labelled(field, (plan) => presentName(view, plan)) }),
      };
    default:
      return { title: q.ask.ticks };
  }
}

/** One of the home's steps, with its words. */
export function homeForm(step: Step, view: Quoting): WordedForm {
  const form = formOf(step, view.home, view.context.isStaff);
  const { field: wordsOf, ...words } = wordsFor(step, view);
  return {
    ...form,
    ...words,
    fields: form.fields.map((field) => ({ ...field, unit: unitOf(field, view), ...wordsOf?.(field) })),
  };
}

/** A step's name in a few words. */
export function shortTitle({ step, title }: WordedForm, { q }: Quoting): string {
  const name = step.kind === 'answer' ? step.id === 'prefecture' && step.id : step.kind;
  return (name && (q.short as Record<string, string>)[name]) || title;
}

export function tickLabel(view: Quoting, { question, statement, cases }: Tick): string {
  if (!question) return view.q.ask.allElectric;
  return statement
    ? view.say(statement)
    : ((cases && peopleQuestion(view, question, cases)) ?? view.say(question.label));
}

/** `labelledBy` is the id of their heading. */
export function renderTicks(view: Quoting, labelledBy: string): Markup {
  const { t, say, home, dispatch } = view;
  const box = (tick: Tick): Markup => {
    const ages = tick.statement && tick.cases && peopleQuestion(view, tick.question!, tick.cases);
    const notes = [
      ages,
      tick.question?.hint && !tick.cases && say(tick.question.hint),
      tick.names.map(say).join(t.comma),
    ];
    return html`<label class="button choice tick" part="choice">
      <input
        type="checkbox"
        .checked=${live(isTicked(tick, home) === true)}
        @change=${(event: Event) => dispatch({ type: 'tick', key: tick.key, isTicked: (event.target as HTMLInputElement).checked })}
        @keydown=${keepKey}
      /><span>${phrased(tickLabel(view, tick))}${notes.map((note) => (note ? html`<small>${note}</small>` : ''))}</span>
    </label>`;
  };
  return html`<div class="choices" role="group" aria-labelledby=${labelledBy}>${ticksFor(home).map(box)}</div>`;
}
