import { html, nothing } from 'lit';
import { patched } from '../../basics/records.js';
import type { Period, Program, Question } from '../../format/program.js';
import type { Markup } from '../../widget/view.js';
import { shiftedByYears, withAutomatic } from '../editing/campaigns.js';
import { BLANK } from '../editing/presets.js';
import { inJapanese } from '../project/project.js';
import { renderWhen } from './conditions.js';
import { checkbox, clause, ending, field, flag, select, wording } from './fields.js';
import { button, folded, list, section } from './layout.js';
import { Place } from './place.js';
import { questionChooser, renderQuestionOnce } from './questions.js';

const BLANK_PERIODS: Record<Period['kind'], object> = {
  relative: { begins: 'next-reading', count: BLANK },
  bills: { bills: { first: '', last: '' } },
  days: { from: '', to: '' },
};

function renderRelative(place: Place<Period & { kind: 'relative' }>): unknown {
  const { campaign, page, value } = place;
  const waitFor = (question?: Question): unknown => question && { ...value.after, answer: question.id };
  return [
    select(place.at('begins'), '割引の始まり', [
      ['next-reading', '次の検針日から'],
      ['current-bill', 'その日を含む請求から'],
      ['next-month', 'その翌月分の請求から'],
      ['supply-start', 'その日から（使用開始）'],
    ]),
    questionChooser(
      place.at('startsOn'),
      '基準にする日',
      ['date'],
      (question) => question?.id,
      value.startsOn,
      '申込日',
    ),
    ending(place.at('count'), '割引が続く月数', 'whole', '終わりを決めない', {
      unit: 'か月',
      hint: campaign.value.discount.rules.some(({ kind }) => kind === 'yearly')
        ? '年1回を3年続けるなら、36か月です。'
        : undefined,
    }),
    renderQuestionOnce(campaign, value.startsOn, renderWhen),
    folded(page, 'ほかの割引が終わるのを待つ', () => [
      questionChooser(place.at('after'), 'この日より後に始める', ['date'], waitFor, value.after?.answer, '待たない'),
      value.after
        ? [
            renderQuestionOnce(campaign, value.after.answer, renderWhen),
            renderWhen(place.at('after', 'when'), '待つ場合'),
          ]
        : nothing,
    ]),
  ];
}

function renderPeriod(place: Place<Period>, isLast: boolean, isOnly: boolean): unknown {
  const { kind, when, clause: number, label, negotiable, lastDay } = place.value;
  const changeKind = (next: Period['kind']): void =>
    place.set(patched({ kind: next, ...BLANK_PERIODS[next] }, { when, clause: number, label, negotiable, lastDay }));
  return [
    isOnly && !label ? nothing : wording(place.at('label'), 'この期間の呼び名', { hint: '例：中部エリア内' }),
    isLast && !when ? nothing : renderWhen(place.at('when'), 'この期間になる方'),
    select(
      place.at('kind'),
      '期間の決め方',
      [
        ['relative', 'お客さまごとに、始まりから数える'],
        ['bills', '決まった請求月（○月分）'],
        ['days', '決まった使用日（○月○日〜）'],
      ],
      changeKind,
    ),
    kind === 'relative' ? renderRelative(place as Place<Period & { kind: 'relative' }>) : nothing,
    kind === 'bills'
      ? [
          field(place.at('bills', 'first'), '最初の請求月', 'month', { required: true, unit: '分' }),
          ending(place.at('bills', 'last'), '最後の請求月', 'month', '終わりを決めない', { unit: '分' }),
          html`<p class="hint">
            請求月は、明細の「○月分」です。規約が「○月使用分」なら、ふつうはその翌月を入れます。
          </p>`,
        ]
      : nothing,
    kind === 'days'
      ? [
          field(place.at('from'), '最初の使用日', 'day', { required: true }),
          ending(place.at('to'), '最後の使用日', 'day', '終わりを決めない'),
        ]
      : nothing,
    kind === 'relative' || place.campaign.value.window.automatic
      ? nothing
      : html`<p class="hint">
          期間が始まった後に申し込んだ方にも、期間の初めにさかのぼって割引します。避けるには、受付を期間の前に締め切ります。
        </p>`,
    folded(place.page, '打ち切る日・条項番号など', () => [
      field(place.at('lastDay'), '割引を打ち切る日', 'day', {
        hint: '期間の途中の方も、この日の使用分までで終わります。',
      }),
      clause(place),
      flag(place.at('negotiable'), 'お客さまと個別に期間を取り決めることがある'),
    ]),
  ];
}

/** When customers can apply, and which bills are discounted. */
export function renderWhenSection(campaign: Place<Program>): Markup {
  const { value: program, page } = campaign;
  const window = campaign.at('window');
  const { automatic, defaultsTo } = program.window;
  const shift = (years: number): void => campaign.set(shiftedByYears(program, years));
  const count = program.periods.length;
  return section('when', 'いつ', '', [
    html`<div class="row">
      ${button('すべての日付を1年後へ', () => shift(1))} ${button('1年前へ', () => shift(-1))}<span class="hint"
        >生年月日の区切りと計算例も動きます。ご自分で書いた文は変わりません。</span
      >
    </div>`,
    field(window.at('from'), automatic ? '実施の初日' : '受付の初日', 'day', { required: true }),
    ending(window.at('to'), automatic ? '実施の最終日' : '受付の最終日', 'day', '期限を決めない'),
    html`<div class="field text">
      ${checkbox(window.at('automatic').id, '申込みは不要（自動で適用する）', Boolean(automatic), (isOn) => campaign.set(withAutomatic(program, isOn)))}
    </div>`,
    folded(page, '終了の表示・期限後の申込み・条項番号', () => [
      field(campaign.at('endsOn'), 'キャンペーンの終了日', 'day', {
        hint: '最後の割引が済む日です。翌日から「終了」と表示します。',
      }),
      automatic ? nothing : field(window.at('lateUntil'), '期限後も相談に応じる最終日', 'day'),
      automatic
        ? nothing
        : questionChooser(
            window.at('defaultsTo'),
            '申込日とみなす日',
            ['date'],
            (question) => question?.id,
            defaultsTo,
            '試算した日',
          ),
      renderQuestionOnce(campaign, defaultsTo, renderWhen),
      clause(window),
    ]),
    list<Period>(campaign.at('periods'), {
      name: '地域などで違う期間',
      title: ({ label }, index) =>
        `割引の期間${count > 1 ? `${index + 1}：${inJapanese(label) || (index === count - 1 ? 'それ以外の方' : '一部の方')}` : ''}`,
      item: (period, index) => renderPeriod(period, index === count - 1, count === 1),
      add: (periods) => periods.toSpliced(-1, 0, { kind: 'bills', bills: { first: '', last: '' } }),
      keepsOne: true,
    }),
  ]);
}
