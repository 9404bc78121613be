import { html, nothing } from 'lit';
import { MONTHS_IN_YEAR } from '../../basics/calendar.js';
import { sentenceOf, type Sentences } from '../../basics/language.js';
import { sum } from '../../basics/money.js';
import { canonical } from '../../basics/records.js';
import { inOrderOf } from '../../estimate/basis.js';
import { words as japanese } from '../../estimate/words/ja.js';
import { LARGEST_HOUSEHOLD } from '../../home/household-use.js';
import { inTens } from '../../interview/home/claims.js';
import { PREFECTURE, PRESENT_PLAN, sizeStepOf, stepsListed } from '../../interview/home/needed.js';
import { isTicked, ticksFor } from '../../interview/home/ticks.js';
import type { Step } from '../../interview/state/step.js';
import type { Note } from '../../quote/notes.js';
import { safeUrl } from '../host/settings.js';
import { HEADING, type Markup } from '../view.js';
import { summaryOf } from '../wording/field-wording.js';
import { homeForm, shortTitle, tickLabel } from './forms.js';
import type { Shown } from './hero.js';
import { digitsOf, presentName, type Quoting } from './quoting.js';

const OF_ONE_PLAN = ['prices-aged', 'prices-carried', 'size-unlisted', 'fuel-gap', 'fuel-none', 'plan-prices'];
/** The cautions say these of the plan on screen, and the list of plans gives each reason. */
const SAID_ELSEWHERE = ['cap-lost', 'night-rate-lost', 'fuel-moves', 'pays-less'];
/** Those that a customer would want to correct, the weightiest first. */
const ON_SCREEN = [
  'prices-aged',
  'odd-total',
  'own-customer',
  'no-area',
  'nothing',
  'household',
  'rough-bill',
  'prices-carried',
  'readings-missing',
  'readings-filled',
  'size-assumed',
  'day-shape',
  'fuel-gap',
  'spread',
];
const MOST_ON_SCREEN = 3;

/** The quote's notes, but for those about plans that are not on screen. */
function notesOn({ home }: Quoting, { offer }: Shown): Note[] {
  const { notes, present } = home.quote();
  const names = [offer.name ?? offer.plan, present.name ?? present.plan].map(canonical);
  const hasBands = offer.hasTimeBands || present.hasTimeBands;
  return notes.filter(
    ([id, name]) =>
      !SAID_ELSEWHERE.includes(id) &&
      (!OF_ONE_PLAN.includes(id) || names.includes(canonical(name))) &&
      (id !== 'day-shape' || hasBands),
  );
}

/** The few assumptions that stand on the screen. */
export function mainAssumptions(view: Quoting, shown: Shown): string[] {
  const sentences: Sentences = {
    ...(view.basisWords ?? japanese).caveats,
    ...view.q.notes,
    'rough-bill': view.q.roughBill,
  };
  const notes = notesOn(view, shown);
  const isRough = notes.some(([id]) => ['nothing', 'household', 'rough-bill'].includes(id));
  return ON_SCREEN.flatMap((wanted) =>
    notes.filter(([id]) => id === wanted && !(id === 'spread' && isRough)).slice(0, 1),
  )
    .slice(0, MOST_ON_SCREEN)
    .map((note) => sentenceOf(sentences, note));
}

export function allAssumptions(view: Quoting, shown: Shown): string[] {
  const notes = notesOn(view, shown);
  const bases = { ...(view.basisWords ?? japanese).bases, 'rough-bill': view.q.roughBill };
  return [bases, view.q.notes].flatMap((sentences) =>
    inOrderOf(sentences, notes).map((note) => sentenceOf(sentences, note)),
  );
}

/** The home in one line. */
export function homeLine(view: Quoting): string {
  const { t, q, home } = view;
  const { people, switching, way } = home.request.usage;
  const mean = inTens(sum(home.quote().use.map(({ likely }) => likely)).div(MONTHS_IN_YEAR));
  const size = summaryOf(homeForm(sizeStepOf(home), view), view);
  const plan = home.quote().present.isNamed && presentName(view, switching!.from!);
  return [
    way === 'household' && t.people(people!, people === LARGEST_HOUSEHOLD),
    q.usePerMonth(digitsOf(mean)),
    plan,
    size,
  ]
    .filter(Boolean)
    .join(q.answersJoin);
}

export const tickedLabels = (view: Quoting): string[] =>
  ticksFor(view.home).flatMap((tick) => (isTicked(tick, view.home) ? tickLabel(view, tick) : []));

const change = ({ dispatch }: Quoting, step: Step): void => dispatch({ type: 'change', step }, HEADING);

export function renderAnswers(view: Quoting): Markup {
  const { t, q, home } = view;
  const row = (step: Step, title: string, answer: string): Markup =>
    html`<li class="item">
      <span><small>${title}</small>${answer || q.unanswered}</span>
      <button class="link" aria-label=${t.labelled(q.changeOne, title)} @click=${() => change(view, step)}>
        ${q.changeOne}
      </button>
    </li>`;
  const ticks = ticksFor(home);
  const areAnswered = ticks.some((tick) => isTicked(tick, home) !== undefined);
  return html`<ul class="items">
    ${stepsListed(home).map((step) => {
      const form = homeForm(step, view);
      return row(step, shortTitle(form, view), summaryOf(form, view));
    })}
    ${ticks[0] ? row({ kind: 'ticks' }, q.short.ticks, tickedLabels(view).join(t.comma) || (areAnswered ? q.none : '')) : nothing}
  </ul>`;
}

/** The one answer about the home that would sharpen the quote most. */
export function renderSharpen(view: Quoting): Markup {
  const { q, home } = view;
  const steps: Record<keyof typeof q.sharpen, Step> = {
    usage: { kind: home.request.usage.way === 'yen' ? 'total' : 'yen' },
    'usage.switching.from': PRESENT_PLAN,
    'usage.size': sizeStepOf(home),
    'usage.nightShare': { kind: 'total' },
    'answers.prefecture': PREFECTURE,
  };
  const isWanted = (path: string): path is keyof typeof steps =>
    path in steps && (path !== 'usage.nightShare' || Boolean(home.request.usage.allElectric));
  const path = home.quote().missing.find(isWanted);
  return path
    ? html`<p><button class="link" @click=${() => change(view, steps[path])}>${q.sharpen[path]}</button></p>`
    : nothing;
}

/** Each counted campaign's deadline, papers and notes, with the way to its own page. */
export function renderToApply(view: Quoting, { campaigns, offer }: Shown): Markup {
  const { t, q, say, day, dispatch } = view;
  return html`${campaigns.map(({ terms: { id, name, window, termsUrl }, papers, notes }) => {
    const terms = safeUrl(termsUrl);
    return html`<div>
      <h4>${say(name)}</h4>
      <ul class="remarks">
        ${window.to && !window.automatic ? html`<li>${t.labelled(t.window, t.openUntil(day(window.to)))}</li>` : nothing}
        ${[...papers, ...notes].map(({ text }) => html`<li>${say(text)}</li>`)}
      </ul>
      <div class="row">
        <button
          class="link"
          @click=${() => dispatch({ type: 'open-from-quote', program: id, plan: offer.plan }, HEADING)}
        >
          ${q.seeCampaign}
        </button>
        ${terms ? html`<a class="link" href=${terms} target="_blank" rel="noopener">${t.terms}</a>` : nothing}
      </div>
    </div>`;
  })}`;
}

/** Every answer that was given, a line each. */
export function answerLines(view: Quoting): string[] {
  const { t, q, say, home } = view;
  const forms = stepsListed(home).map((step) => homeForm(step, view));
  const ticks = ticksFor(home).filter((tick) => isTicked(tick, home) !== undefined);
  const isListed = (id: string): boolean =>
    /^(prefecture|amperes)$/.test(id) || ticks.some(({ question }) => question?.id === id);
  const others = home.programs.flatMap(({ id, questions }) =>
    questions.filter((question) => !isListed(question.id) && home.request.answersTo![id]![question.id] !== undefined),
  );
  return [
    ...forms
      .filter(({ isAnswered }) => isAnswered)
      .map((form) => t.labelled(shortTitle(form, view), summaryOf(form, view))),
    ...ticks.map((tick) => t.labelled(tickLabel(view, tick), isTicked(tick, home) ? t.yes : t.no)),
    ...new Set(others.map(({ label }) => q.answerTo(say(label)))),
  ];
}
