import { html, nothing } from 'lit';
import { addMonths, MONTH_PATTERN, monthOf, monthsBetween, monthsFrom } from '../../basics/calendar.js';
import { formatMonth } from '../../basics/language.js';
import { patched } from '../../basics/records.js';
import type { Band, Program, Question, Value } from '../../format/program.js';
import { optionsOf, questionOf } from '../../format/questions.js';
import type { Lookup } from '../../format/walk.js';
import type { Markup } from '../../widget/view.js';
import { BLANK } from '../editing/presets.js';
import { inJapanese } from '../project/project.js';
import { billAmountFields, peopleFields, renderWhen } from './conditions.js';
import { type Choices, chooser, field, type FieldOptions, renderFindings } from './fields.js';
import { card, list } from './layout.js';
import { Place } from './place.js';
import { questionChooser, renderQuestionOnce } from './questions.js';

const WAYS_TO_VARY: Choices = [
  [undefined, 'だれでも、どの月も同じ'],
  ['month', '請求月ごとに変える'],
  ['answer', 'プランやアンペアなどの答えで変える'],
  ['band', '人数などの数で変える'],
  ['kwh', 'その月の使用量で変える'],
  ['amount', 'その月の料金で変える'],
  ['nth-bill', '何回目の請求かで変える'],
  ['year', '契約年数で変える'],
];

const BAND_UNITS = { band: '', kwh: 'kWh', amount: '円', 'nth-bill': '回目', year: '年目' };

function blankValue(by: Lookup['by'] | undefined): unknown {
  if (!by) return '';
  if (by === 'month' || by === 'answer') return { by, ...(by === 'answer' && { answer: '' }), table: {} };
  const bands = [{ from: by === 'year' || by === 'nth-bill' ? 1 : 0, value: '' }];
  return { by, ...(by === 'band' && { answer: '' }), ...(by === 'amount' && { of: ['basic', 'energy'] }), bands };
}

/** The campaign's own bill months where they are fixed and few, and otherwise the months of any year. */
function monthRows({ periods }: Program, table: object): [string, string][] {
  const ends = periods.map((period) =>
    period.kind === 'bills'
      ? [period.bills.first, period.bills.last]
      : period.kind === 'days'
        ? [period.from, period.to && addMonths(period.to, 1)]
        : [''],
  );
  const isFixed = ends.every(
    ([first, last]) =>
      [first, last].every((end) => MONTH_PATTERN.test(monthOf(end ?? ''))) && monthsBetween(first!, last!) < 36,
  );
  const keys = isFixed
    ? ends.flatMap(([first, last]) => monthsFrom(monthOf(first!), last!))
    : monthsFrom('2000-01', '2000-12').map((month) => month.slice(5));
  return [...new Set([...keys, ...Object.keys(table)])]
    .sort()
    .map((key) => [key, key.length === 2 ? `毎年${Number(key)}月分` : `${formatMonth(key, 'ja')}分`]);
}

function answerRows(question: Question | undefined, table: object): [string, string][] {
  const options =
    question?.type === 'boolean'
      ? [
          { value: 'true', label: 'はい' },
          { value: 'false', label: 'いいえ' },
        ]
      : question
        ? optionsOf(question)
        : [];
  const rows = new Map(options.map(({ value, label }) => [`${value}`, inJapanese(label)]));
  return [
    ...rows,
    ...Object.keys(table)
      .filter((key) => !rows.has(key))
      .map((key): [string, string] => [key, '（削除された答え）']),
  ];
}

/** One amount inside a table or a band. It is a plain field until it is asked to vary further. */
function renderInner(place: Place, label: string, unit: string, options: FieldOptions): Markup {
  if (typeof place.value === 'object') return card(place, label, renderValue(place, label, unit), nothing);
  return html`<div class="inner">
    ${field(place, label, 'amount', { unit, ...options })}
    <button
      type="button"
      class="quiet"
      aria-label="${label}をさらに分ける"
      @click=${() => place.set(blankValue('month'))}
    >
      さらに分ける
    </button>
  </div>`;
}

function renderTable(place: Place<Extract<Lookup, { table: unknown }>>, unit: string): unknown {
  const { value, campaign } = place;
  const rows =
    value.by === 'month'
      ? monthRows(campaign.value, value.table)
      : answerRows(questionOf(campaign.value, value.answer), value.table);
  const column = rows.map(([key]) => place.at('table', key));
  return [
    rows.map(([, label], index) => renderInner(column[index]!, label, unit, { column })),
    renderInner(place.at('otherwise'), '空欄のところ', unit, {}),
  ];
}

function renderBands(place: Place<Extract<Lookup, { bands: unknown }>>, label: string, unit: string): unknown {
  const { value } = place;
  const measure = 'who' in value ? '人' : BAND_UNITS[value.by];
  const addBand = (bands: Band[]): Band[] => {
    const last = bands.at(-1)!;
    return [
      ...bands.with(-1, { ...last, to: last.to ?? BLANK }),
      { from: typeof last.to === 'number' ? last.to + 1 : BLANK, value: '' },
    ];
  };
  return [
    value.by === 'amount' ? billAmountFields(place, '段階を決める料金') : nothing,
    'who' in value ? peopleFields(place.at('who')) : nothing,
    list<Band>(place.at('bands'), {
      name: '段階',
      item: (band) => [
        field(band.at('from'), 'から', 'whole', { unit: measure, required: true }),
        field(band.at('to'), 'まで（最後は空欄可）', 'whole', { unit: measure }),
        renderInner(band.at('value'), label, unit, { required: true }),
      ],
      add: addBand,
      keepsOne: true,
    }),
  ];
}

/** A rate or an amount, and whatever it is looked up by. */
export function renderValue(place: Place, label: string, unit: string): unknown {
  const value = place.value as Value;
  const lookup = typeof value === 'object' ? value : undefined;
  const way = chooser(`${place.id}:by`, `${label}の決め方`, WAYS_TO_VARY, lookup?.by, (by: Lookup['by']) =>
    place.set(blankValue(by)),
  );
  if (!lookup) return [field(place, label, 'amount', { unit, required: true }), way];
  const reading = (question?: Question): unknown =>
    patched(lookup, {
      answer: question!.id,
      who: question!.type === 'birth-dates' ? { maxAge: BLANK } : undefined,
      ...('table' in lookup && { table: {} }),
    });
  const types: Question['type'][] =
    lookup.by === 'answer' ? ['choice', 'boolean', 'prefecture'] : ['count', 'yen', 'birth-dates'];
  return [
    way,
    'answer' in lookup
      ? [
          questionChooser(place, 'もとになる質問', types, reading, lookup.answer),
          renderFindings(
            place
              .at('answer')
              .takeFindings('もとになる質問', lookup.answer ? undefined : 'もとになる質問を選んでください'),
          ),
          renderQuestionOnce(place.campaign, lookup.answer, renderWhen),
        ]
      : nothing,
    'table' in lookup
      ? renderTable(place as Place<typeof lookup>, unit)
      : renderBands(place as Place<typeof lookup>, label, unit),
    renderFindings(place.takeFindings(label)),
  ];
}
