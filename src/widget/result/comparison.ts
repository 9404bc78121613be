import { html, nothing } from 'lit';
import { withCommas } from '../../basics/commas.js';
import { sentenceOf } from '../../basics/language.js';
import { exact } from '../../basics/money.js';
import type { Remark } from '../../engine/result.js';
import { type Basis, inOrderOf } from '../../estimate/basis.js';
import { type Precision, spreadOf } from '../../estimate/outlook.js';
import type { Assessment } from '../../interview/assess.js';
import { comparisonOf, type Findings } from '../../interview/verdict/comparison.js';
import type { Note } from '../../quote/notes.js';
import type { Comparison, QuotedPlan } from '../../quote/result.js';
import { notes as en } from '../../quote/words/en.js';
import { notes as ja } from '../../quote/words/ja.js';
import type { Markup } from '../view.js';
import { figureOf, yen } from '../wording/figures.js';
import { findingsJa } from '../wording/findings.ja.js';
import { planName } from '../wording/form-wording.js';
import { phrased } from '../wording/phrases.js';
import { inUnitOf, type Wording } from '../wording/wording.js';
import { mark } from './verdict.js';

export { comparisonOf };

/** These stand beside the findings. The other notes are among the assumptions. */
const BESIDE: Note[0][] = ['prices-aged', 'own-customer', 'cap-lost', 'night-rate-lost', 'fuel-moves'];

const MARKS = { cheaper: 'met', dearer: 'ask-retailer', 'about-same': 'unknown', depends: 'unknown' } as const;

const noteTexts = ({ language }: Wording, notes: Note[]): string[] =>
  inOrderOf(ja, notes).map((note) => sentenceOf(language === 'en' ? en : ja, note));

/** A dearer result is as plain as a cheaper one. Prices too old to compare get no figure. */
function renderFinding(
  wording: Wording,
  { finding, saving }: Comparison,
  precision: Precision,
  word: (finding: keyof typeof MARKS, amount: string, isMore: boolean) => string,
): Markup {
  if (finding === 'unknown') return nothing;
  const isClaim = finding === 'cheaper' || finding === 'dearer';
  const ends = isClaim ? [saving.low, saving.high].map((end) => exact(end).abs()) : [];
  const size = spreadOf(exact(saving.likely).abs(), ends);
  const { main, range } = figureOf(wording, saving.low === saving.high ? precision : 'rough', size);
  const text = word(finding, main, exact(saving.likely).lt(0)) + (range ? wording.t.aside(range) : '');
  return html`<p class="marked ${finding}">${mark(MARKS[finding])}<b>${phrased(text)}</b></p>`;
}

const listed = (findings: Findings): [keyof Findings, Comparison][] =>
  (Object.entries(findings) as [keyof Findings, Comparison][]).filter(([, one]) => one);

/** The quote's findings, with what they are compared with. It has no fields, so paper can have it too. */
export function renderFindings(given: Wording, assessment: Assessment): Markup {
  const wording = inUnitOf(given, undefined);
  const { t, say, billMonth } = wording;
  const words = t.findings ?? findingsJa;
  const { offer, leftOut, onPlan, onBill, notes } = comparisonOf(assessment)!;
  if (!offer || !(onPlan ?? onBill)) {
    const why = leftOut ? noteTexts(wording, [leftOut]) : [words.noMonth];
    return html`<p class="small">${[...why, t.cheaper.mayBeDearer].join(t.space)}</p>`;
  }
  const to = planName(wording, offer.plan, assessment);
  const from = onPlan ? planName(wording, onPlan.present.plan!, assessment) : '';
  const side = (name: string, { pricesMonth, fuelCapped }: QuotedPlan): string =>
    words.side(name, billMonth(pricesMonth), fuelCapped);
  const basis = [
    onBill && words.ofBill(billMonth(onBill.month), withCommas(onBill.kwh), yen(wording, 'exact', onBill.paid), to),
    onPlan && words.ofPlans(from, yen(wording, 'rough', onPlan.monthly), to),
    offer.openConditions[0] && words.planNeeds(offer.openConditions.map(({ label }) => say(label)).join(t.comma)),
    words.prices([...(onPlan ? [side(from, onPlan.present)] : []), side(to, offer)].join(' / ')),
    ...noteTexts(
      wording,
      notes.filter(([id]) => BESIDE.includes(id)),
    ),
  ];
  return html`<div>
      ${listed(onBill?.findings ?? {}).map(([when, one]) =>
        renderFinding(wording, one, 'exact', (...said) => words.thatMonth(words.onBill[when], ...said)),
      )}
      ${listed(onPlan?.findings ?? {}).map(([when, one]) =>
        renderFinding(wording, one, 'rough', (...said) => words.finding(words.onPlan[when], from, ...said)),
      )}
    </div>
    <p class="muted">${basis.filter(Boolean).join(t.space)}</p>`;
}

/** What the findings rest on: the facts that an estimate may share, and the quote's own as sentences. */
export function groundsOf(wording: Wording, assessment: Assessment): { bases: Basis[]; remarks: Remark[] } {
  const notes = comparisonOf(assessment)?.notes ?? [];
  const own = notes.filter(([id]) => !BESIDE.includes(id));
  return {
    bases: notes.filter(([id]) => !(id in ja)) as Basis[],
    remarks: noteTexts(wording, own).map((text) => ({ text })),
  };
}
