import { html, nothing } from 'lit';
import { patched } from '../../basics/records.js';
import { isDeductedLine, YEN_LINES } from '../../format/bill.js';
import type { Condition, PeopleFilter } from '../../format/program.js';
import { optionsOf, questionOf } from '../../format/questions.js';
import type { Markup } from '../../widget/view.js';
import { ja } from '../../widget/wording/ja.js';
import { labelFor } from '../editing/labels.js';
import { planPresetsFor, type Preset, presetsFor } from '../editing/presets.js';
import { AUTO } from '../project/marks.js';
import { inJapanese } from '../project/project.js';
import type { FieldKindName } from './field-kinds.js';
import { type Choices, clause, field, flag, renderFindings, select, ticks, wording } from './fields.js';
import { button, card, folded, list, menu } from './layout.js';
import { Place } from './place.js';
import { questionChooser, renderQuestionOnce } from './questions.js';

const LINE_CHOICES: Choices = YEN_LINES.map((line) => [
  line,
  ja.line[line] + (isDeductedLine(line) ? '（差し引く）' : line === 'basic' ? '（最低料金）' : ''),
]);

export const billAmountFields = (place: Place, label: string): Markup[] => [
  ticks(place.at('of'), label, LINE_CHOICES),
  flag(place.at('withoutTax'), '消費税を除いて計算する'),
];

const bounds = (place: Place, unit: string, kind: FieldKindName = 'whole'): Markup[] => [
  field(place.at('atLeast'), '下限', kind, { unit: `${unit}以上`, among: ['atMost'] }),
  field(place.at('atMost'), '上限', kind, { unit: `${unit}以下`, among: ['atLeast'] }),
];

export function peopleFields(place: Place<PeopleFilter>): Markup {
  const who = place.value ?? {};
  const among = ['minAge', 'maxAge', 'bornFrom', 'bornTo'];
  const one = (key: keyof PeopleFilter, label: string, kind: FieldKindName, unit: string): Markup =>
    field(place.at(key), label, kind, { unit, among });
  const ages = (): Markup[] => [
    one('minAge', '何歳から', 'whole', '歳以上'),
    one('maxAge', '何歳まで', 'whole', '歳以下'),
    field(place.at('ageOn'), '年齢を数える日', 'day', { hint: '空欄なら申込日です。' }),
  ];
  const births = (): Markup[] => [
    one('bornFrom', 'この日以降に生まれた方', 'day', ''),
    one('bornTo', 'この日以前に生まれた方', 'day', ''),
  ];
  const isByBirth = 'bornFrom' in who || 'bornTo' in who;
  const isByAge = 'minAge' in who || 'maxAge' in who || !isByBirth;
  return html`${isByAge ? ages() : nothing} ${isByBirth ? births() : nothing}`;
}

function renderValues(place: Place<Condition>, isShown: boolean): unknown {
  const { value: test, campaign } = place;
  const question = 'answer' in test ? questionOf(campaign.value, test.answer) : undefined;
  const among = ['from', 'to', 'byReadingOf'];
  const days = (): Markup[] => [
    field(place.at('from'), 'この日から', 'day', { among }),
    field(place.at('to'), 'この日まで', 'day', { among }),
  ];
  switch (test.test) {
    case 'all':
    case 'any':
      return [
        select(place.at('test'), 'まとめ方', [
          ['any', 'どれか1つにあてはまればよい'],
          ['all', 'すべてにあてはまる必要がある'],
        ]),
        renderConditionList(place.at('of'), isShown),
      ];
    case 'is':
      return select(place.at('value'), '対象になる答え', [
        [true, 'はい'],
        [false, 'いいえ'],
      ]);
    case 'one-of':
      return ticks(
        place.at('values'),
        '対象になる答え',
        question ? optionsOf(question).map(({ value, label }) => [value, inJapanese(label)]) : [],
      );
    case 'number':
      return bounds(place, { people: '人', amperes: 'A' }[test.answer] ?? (question?.type === 'yen' ? '円' : ''));
    case 'date':
      return [
        days(),
        test.ifKnown || (question?.type === 'date' && question.starts === 'supply')
          ? flag(place.at('ifKnown'), '使用開始日の答えがない方は、この条件を満たすものとする')
          : nothing,
      ];
    case 'people':
      return [
        peopleFields(place.at('who')),
        field(place.at('atLeast'), '必要な人数', 'whole', { unit: '人以上', hint: '空欄なら1人です。' }),
      ];
    case 'by-period-start':
      return field(place.at('lateUntil'), '遅れても相談に応じる最終日', 'day');
    case 'applied-on':
      return [days(), field(place.at('byReadingOf'), 'この月の検針日まで', 'month', { among })];
    case 'reading-day':
      return bounds(place, '日');
    case 'days-after':
      return [
        questionChooser(place.at('since'), '日数を数え始める日', ['date'], (since) => since?.id, test.since, '申込日'),
        bounds(place, '日', 'signedWhole'),
        renderQuestionOnce(campaign, test.since, renderWhen),
      ];
    case 'bill-amount':
      return [billAmountFields(place, '合計する項目'), bounds(place, '円')];
    case 'bill-kwh':
      return bounds(place, 'kWh');
    default:
      return nothing;
  }
}

/** `isShown` is for a condition of eligibility, whose words customers see. */
function renderCondition(place: Place<Condition>, isShown: boolean): Markup {
  const { value: test, page } = place;
  const isTop = place.path.at(-2) === 'conditions';
  const words = (): unknown => [
    wording(place.at('label'), 'お客さまに見せる条件の文', {
      required: true,
      isWritten: true,
    }),
    clause(place),
    wording(place.at('remedy'), '満たしていない方へのご案内', {
      hint: 'お客さまの手続きで満たせる条件なら入れます。「対象外」のかわりに、このご案内と金額を表示します。',
    }),
    test.remedy
      ? [
          wording(place.at('offer'), '判定に出す言葉', {
            hint: '「対象です」の前に入ります。例：ガスもご契約いただくと',
          }),
          renderWhen(place.at('remedyWhen'), 'ご案内する方'),
        ]
      : nothing,
    wording(place.at('refusal'), '対象外の理由の文', { hint: '空欄なら、条件の文を引用します。' }),
    isTop && !place.isOfPlan ? flag(place.at('ongoing'), '契約の変更でこの条件を外れたら、割引を終える') : nothing,
  ];
  return html`${renderQuestionOnce(place.campaign, 'answer' in test ? test.answer : undefined, renderWhen)}
  ${renderValues(place, isShown)} ${isShown ? folded(page, '条件の文・条項番号', words) : nothing}`;
}

function presetMenu(
  place: Place,
  label: string,
  isShown: boolean,
  add: (test: Condition, preset: Preset) => void,
): Markup {
  const program = place.campaign.value;
  const isOfRule = place.path.includes('rules');
  const fits = ({ isOfBill, test }: Preset): boolean =>
    (isOfRule || !isOfBill) && (isShown || (test.test !== 'by-period-start' && test.test !== 'applied'));
  const entry = (preset: Preset): [string, () => void] => {
    const test = patched(preset.test, {
      ongoing: place.path.at(-1) === 'conditions' ? preset.test.ongoing : undefined,
    });
    return [preset.name, () => add(isShown ? { ...test, label: AUTO } : test, preset)];
  };
  const { common, others } = (place.isOfPlan ? planPresetsFor : presetsFor)(program, place.page.project);
  return menu(
    label,
    [common, others].map((presets) => presets.filter(fits).map(entry)),
  );
}

const titleOf = (place: Place, test: Condition): string =>
  (inJapanese(test.label) || labelFor(test, place.campaign.value)) +
  (test.test === 'applied' && place.campaign.value.window.automatic ? '（申込み不要の間は使いません）' : '');

export function renderConditionList(place: Place<Condition[]>, isShown: boolean): Markup {
  const add = (test: Condition, { question }: Preset): void => {
    const tests = place.value ?? [];
    const index = tests.at(-1)?.test === 'applied' ? tests.length - 1 : tests.length;
    place.setAsking(tests.toSpliced(index, 0, test), question, place.at(index).id);
  };
  return html`${list<Condition>(place, { name: '条件', title: (test) => titleOf(place, test), item: (item) => renderCondition(item, isShown) })}
  ${presetMenu(place, place.path.at(-1) === 'of' ? 'このまとまりに条件を追加' : '条件を追加', isShown, add)}`;
}

/** The one condition that says when a period, an amount or a note applies. */
export function renderWhen(place: Place, label: string): Markup {
  const test = place.value as Condition | undefined;
  if (!test)
    return html`${renderFindings(place.takeFindings(label))}
      <div class="list" id=${place.id}>
        ${presetMenu(place, `${label}を決める`, false, (added, { question }) => place.setAsking(added, question, place.id))}
      </div>`;
  return card(
    place,
    `${label}：${titleOf(place, test)}`,
    renderCondition(place as Place<Condition>, false),
    button('この条件を外す', () => place.set(undefined), 'quiet'),
  );
}
