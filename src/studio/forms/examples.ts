import { html, nothing } from 'lit';
import type { Day, Month } from '../../basics/calendar.js';
import { formatMonth } from '../../basics/language.js';
import { evaluateProgram } from '../../engine/evaluate.js';
import { BILL_LINES, type BillLine, isSignedLine } from '../../format/bill.js';
import type { ContractEvent } from '../../format/input.js';
import type { Example, Program, Question } from '../../format/program.js';
import { optionsOf } from '../../format/questions.js';
import type { Markup } from '../../widget/view.js';
import { ja } from '../../widget/wording/ja.js';
import { VERDICT_NAMES } from '../project/clerks-words.js';
import { inJapanese } from '../project/project.js';
import { checkbox, type Choices, field, select, ticks, wording } from './fields.js';
import { adding, button, card, folded, list, menu, section } from './layout.js';
import { Place } from './place.js';

const MAIN_LINES: BillLine[] = ['basic', 'energy', 'kwh'];

const lineField = (bill: Place, line: BillLine): Markup =>
  field(bill.at(line), ja.line[line], isSignedLine(line) ? 'signed' : 'amount', {
    unit: line === 'kwh' ? 'kWh' : '円',
  });

const billFieldsOf = (bill: Place): unknown => [
  MAIN_LINES.map((line) => lineField(bill, line)),
  folded(bill.page, '明細のその他の項目', () =>
    BILL_LINES.filter((line) => !MAIN_LINES.includes(line)).map((line) => lineField(bill, line)),
  ),
];

function answerField(answers: Place, question: Question): unknown {
  const place = answers.at(question.id);
  const label = inJapanese(question.label);
  const options = optionsOf(question).map(({ value, label: name }): Choices[0] => [value, inJapanese(name)]);
  switch (question.type) {
    case 'boolean':
      return select(place, label, [
        [undefined, '（答えない）'],
        [true, 'はい'],
        [false, 'いいえ'],
      ]);
    case 'choice':
    case 'prefecture':
      return select(place, label, [[undefined, '（答えない）'], ...options]);
    case 'choices':
      return html`${ticks(place, label, options)}
        <div class="field text">
          ${checkbox(`${place.id}:none`, 'どれもない', `${place.value}` === '', (isOn) => place.set(isOn ? [] : undefined))}
        </div>`;
    case 'birth-dates':
      return list<Day>(place, {
        name: '生年月日',
        item: (day, index) => field(day, `${index + 1}人目の生年月日`, 'day', { required: true }),
        add: adding(() => ''),
      });
    case 'date': {
      const isNone = place.value === 'none';
      const none =
        question.none &&
        html`<div class="field beside">
          ${checkbox(`${place.id}:none`, inJapanese(question.none), isNone, (isOn) => place.set(isOn ? 'none' : undefined))}
        </div>`;
      return [isNone ? nothing : field(place, label, 'day'), none || nothing];
    }
    default:
      return field(place, label, question.type === 'yen' ? 'amount' : 'whole');
  }
}

/** Things kept by bill month. The months on offer are those that the example's household is discounted in. */
function byMonth(
  place: Place<object | undefined>,
  name: string,
  months: Month[],
  blank: unknown,
  item: (place: Place, label: string) => unknown,
): unknown {
  const held = Object.keys(place.value ?? {}).sort();
  const label = (month: Month): string => `${formatMonth(month, 'ja')}分の${name}`;
  const others = months.filter((month) => !held.includes(month));
  return [
    held.map((month) =>
      card(
        place.at(month),
        label(month),
        item(place.at(month), label(month)),
        button('削除', () => place.at(month).set(undefined), 'quiet'),
      ),
    ),
    others.length > 0
      ? menu(`月ごとの${name}を追加`, [
          others.map((month) => [
            `${formatMonth(month, 'ja')}分`,
            () => place.at(month).set(blank, { focus: place.at(month).id }),
          ]),
        ])
      : nothing,
  ];
}

function renderEvents(events: Place, { questions }: Program): Markup {
  const types: Choices = Object.entries(ja.whatIf.on);
  return list<ContractEvent>(events, {
    name: '途中の解約・変更',
    title: (_, index) => `途中の解約・変更${index + 1}`,
    add: adding((): ContractEvent => ({ type: 'supply-ends', on: '' })),
    item: (event) => [
      select(event.at('type'), '何の日か', types, (type: string) =>
        event.set({ type, on: event.value.on, ...(type === 'contract-change' && { answers: {} }) }),
      ),
      field(event.at('on'), '日付', 'day', { required: true }),
      event.value.type === 'contract-change'
        ? questions.map((question) => answerField(event.at('answers'), question))
        : nothing,
    ],
  });
}

function renderExample(place: Place<Example>, sound: Program | undefined, index: number): unknown {
  const { campaign, page } = place;
  const program = campaign.value;
  const [input, expect] = [place.at('input'), place.at('expect')];
  const example = sound?.examples?.[index];
  const months = example ? evaluateProgram(sound!, example.input, example.asOf).possibleMonths.slice(0, 36) : [];
  return [
    wording(place.at('name'), '例の名前', { required: true, hint: '店頭タブレットの「例：」ボタンにもなります。' }),
    field(place.at('asOf'), '試算する日', 'day', { required: true }),
    program.questions.map((question) => answerField(input.at('answers'), question)),
    field(input.at('readingDay'), '検針日', 'whole', { unit: '日' }),
    html`<h4>毎月の明細（割合やkWhで決まる割引のとき）</h4>`,
    billFieldsOf(input.at('typicalBill')),
    folded(page, '申込日・月ごとの明細・途中の解約など', () => [
      field(input.at('answers', 'appliedOn'), '申込日', 'day'),
      field(input.at('agreedBills', 'first'), '取り決めた最初の請求月', 'month'),
      field(input.at('agreedBills', 'last'), '取り決めた最後の請求月', 'month'),
      byMonth(input.at('bills'), '明細', months, {}, billFieldsOf),
      byMonth(input.at('readings'), '検針日', months, '', (day, label) => field(day, label, 'day', { required: true })),
      renderEvents(input.at('events'), program),
    ]),
    html`<h4>規約から計算した、正しい結果</h4>`,
    select(expect.at('eligibility'), '判定', [[undefined, '（確かめない）'], ...Object.entries(VERDICT_NAMES)]),
    field(expect.at('total'), '割引の合計', 'amount', { unit: '円', hint: '期限のない割引は1年分です。' }),
    program.discount.rules.some(({ reward }) => reward) || expect.at('reward').value
      ? field(expect.at('reward'), 'ポイント・ギフトの合計', 'amount')
      : nothing,
    folded(page, '期間・月ごとの割引額も確かめる', () => [
      field(expect.at('from'), '割引の初日', 'day'),
      field(expect.at('to'), '割引の最終日', 'day'),
      byMonth(expect.at('discounts'), '割引額', months, '', (amount, label) =>
        field(amount, label, 'amount', { unit: '円', required: true }),
      ),
    ]),
  ];
}

/** `sound` is the campaign as checked, if it passed. */
export function renderExamplesSection(campaign: Place<Program>, sound: Program | undefined): Markup {
  const { from } = campaign.value.window;
  return section(
    'examples',
    '計算例',
    '規約を見て計算した金額を入れておくと、設定と合わないときにお知らせします。',
    list<Example>(campaign.at('examples'), {
      name: '計算例',
      title: ({ name }, index) => `計算例${index + 1}：${inJapanese(name)}`,
      item: (example, index) => renderExample(example, sound, index),
      add: adding((): Example => ({
        name: '',
        asOf: from,
        input: { readingDay: 10 },
        expect: { eligibility: 'eligible' },
      })),
    }),
  );
}
