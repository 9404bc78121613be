import { html, nothing } from 'lit';
import type { Rounding } from '../../basics/money.js';
import { canonical, patched } from '../../basics/records.js';
import { forbids } from '../../estimate/together/clashes.js';
import type { Discount, Program, Reward, Rule } from '../../format/program.js';
import type { Markup } from '../../widget/view.js';
import { BLANK } from '../editing/presets.js';
import { nameOf } from '../project/project.js';
import { billAmountFields, renderWhen } from './conditions.js';
import { checkbox, type Choices, chooser, clause, field, flag, select, ticks, wording } from './fields.js';
import { folded, list, section } from './layout.js';
import { Place } from './place.js';
import { questionChooser, renderQuestionOnce } from './questions.js';
import { renderValue } from './values.js';

const KINDS: Choices = [
  ['fixed', '毎月、決まった額'],
  ['percent', '料金の○%'],
  ['per-kwh', '1 kWhあたり○円'],
  ['once', '1回限り、決まった額'],
  ['yearly', '年に1回、決まった額'],
];

/** With none chosen, the engine cuts yen to the sen, and points and gifts to a whole one. */
function roundingsFor(reward: Reward | undefined): Choices {
  const units = { yen: reward?.kind === 'points' ? 'ポイント' : '円', sen: '銭' };
  return [
    [undefined, `定めなし（1${units[reward ? 'yen' : 'sen']}未満を切り捨て）`],
    ...(['yen', 'sen'] as const).flatMap((to) =>
      (['down', 'up', 'nearest'] as const).map((mode): Choices[0] => [
        canonical({ mode, to } satisfies Rounding),
        `1${units[to]}未満を${{ down: '切り捨て', up: '切り上げ', nearest: '四捨五入' }[mode]}`,
      ]),
    ),
  ];
}

const GIVEN: Choices = [
  [undefined, 'その請求のとき'],
  ['monthsAfterBill', '請求の○か月後'],
  ['monthsAfterStart', '開始の○か月後'],
  ['on', '決まった日'],
];

function renderReward(place: Place<Reward>): unknown {
  const { kind, name } = place.value;
  const timing = GIVEN.map(([key]) => key as string).find((key) => key in place.value);
  return [
    wording(place.at('name'), kind === 'points' ? 'ポイントの名前' : 'ギフトの名前', { required: true }),
    chooser(`${place.id}:timing`, '進呈の時期', GIVEN, timing, (key?: string) =>
      place.set({ kind, name, ...(key && { [key]: '' }) }),
    ),
    timing === 'on'
      ? field(place.at(timing), '進呈する日', 'day', { required: true })
      : timing
        ? field(place.at(timing), '何か月後', 'whole', {
            required: true,
            unit: 'か月後',
            hint: timing === 'monthsAfterStart' ? '開始の月を1か月目として、4か月目なら3です。' : undefined,
          })
        : nothing,
  ];
}

function renderBase(place: Place<Rule & { kind: 'percent' }>): unknown {
  const { of } = place.value;
  const answer = Array.isArray(of) ? undefined : of.answer;
  return [
    answer
      ? [flag(place.at('withoutTax'), '消費税を除いて計算する'), renderQuestionOnce(place.campaign, answer, renderWhen)]
      : billAmountFields(place, '割引率をかける項目'),
    folded(place.page, '対象額のくわしい決め方', () => [
      questionChooser(
        place.at('of'),
        '対象額',
        ['yen'],
        (question) => (question ? { answer: question.id } : ['basic', 'energy']),
        answer,
        '明細の項目の合計',
      ),
      field(place.at('cutTo'), '対象額を切り捨てる単位', 'whole', {
        unit: '円',
        hint: '200円ごとに1ポイントなら、200円・0.5%です。',
      }),
    ]),
  ];
}

function renderRule(place: Place<Rule>, isOnly: boolean): unknown {
  const { kind, reward, rounding, when, adds, clause: number, value, times } = place.value;
  // A rate and a sum in yen are different figures, so a change to or from a rate clears the value.
  const changeKind = (next: Rule['kind']): void => {
    const keepsValue = [kind, next].every((one) => one !== 'percent' && one !== 'per-kwh');
    place.set(
      patched(
        { kind: next, value: keepsValue ? value : '' },
        {
          when,
          adds,
          reward,
          rounding,
          times,
          clause: number,
          of: next === 'percent' ? ['basic', 'energy'] : undefined,
        },
      ),
    );
  };
  const changeReward = (next?: Reward['kind']): void =>
    place.set(
      patched(place.value, {
        reward: next && {
          name: '',
          ...(kind === 'once' && !reward && { monthsAfterStart: BLANK }),
          ...reward,
          kind: next,
        },
        carryOver: undefined,
        ...(next && kind === 'once' && { onBill: undefined }),
      }),
    );
  const unit =
    kind === 'percent' ? '%' : (reward?.kind === 'points' ? 'ポイント' : '円') + (kind === 'per-kwh' ? '/kWh' : '');
  return [
    select(place.at('kind'), '割引のしかた', KINDS, changeKind),
    chooser(
      `${place.id}:reward`,
      '受け取り方',
      [
        [undefined, '電気料金から値引き'],
        ['points', 'ポイントで進呈'],
        ['gift', 'ギフトで進呈'],
      ],
      reward?.kind,
      changeReward,
    ),
    renderValue(
      place.at('value'),
      kind === 'percent'
        ? reward
          ? '進呈する率'
          : '割引率'
        : reward
          ? reward.kind === 'points'
            ? 'ポイント数'
            : 'ギフトの金額'
          : '割引額',
      unit,
    ),
    kind === 'percent' ? renderBase(place as Place<Rule & { kind: 'percent' }>) : nothing,
    // A gift's date is its own, and may be after the last discounted bill.
    kind === 'yearly' || (kind === 'once' && (!reward || place.at('onBill').value))
      ? [
          field(place.at('onBill'), kind === 'yearly' ? '各年の何回目の請求で' : '何回目の請求で', 'whole', {
            unit: '回目',
            hint: '空欄なら1回目です。',
          }),
          reward ? nothing : flag(place.at('carryOver'), '引ききれない分は、期間内の次の請求に繰り越す'),
        ]
      : nothing,
    questionChooser(
      place.at('times'),
      'お客さまが答える数をかける',
      ['count'],
      (question) => question?.id,
      times,
      'かけない',
    ),
    renderQuestionOnce(place.campaign, times, renderWhen),
    reward ? renderReward(place.at('reward')) : nothing,
    isOnly && !adds
      ? nothing
      : flag(
          place.at('adds'),
          'ほかの割引額に上乗せする',
          '上乗せしないものは、上から順に見て、最初にあてはまる1つだけを使います。',
        ),
    renderWhen(place.at('when'), 'この割引額になる場合'),
    folded(place.page, '端数処理・条項番号', () => [
      chooser(place.at('rounding').id, '端数処理', roundingsFor(reward), canonical(rounding), (way?: string) =>
        place.at('rounding').set(way && JSON.parse(way)),
      ),
      clause(place),
    ]),
  ];
}

function renderLimits(place: Place<Discount>): unknown {
  const limit = place.at<Discount['limit']>('limit');
  const floors: Choices = [
    [undefined, '請求額が0円になるまで'],
    ['bill', '請求額が0円になるまで（規約に定めあり）'],
    ['charge', '再エネ賦課金などは残す'],
    ['minimum-charge', '最低月額料金は残す'],
  ];
  return [
    field(place.at('minPerBill'), '1回あたりの下限', 'amount', { unit: '円' }),
    field(place.at('maxPerBill'), '1回あたりの上限', 'amount', { unit: '円' }),
    field(place.at('maxTotal'), '合計の上限', 'amount', { unit: '円' }),
    chooser(limit.id, 'どこまで値引きするか', floors, limit.value?.to, (to?: string) =>
      limit.set(to && { ...limit.value, to }),
    ),
    limit.value ? clause(limit) : nothing,
    flag(place.at('halveAtNoUse'), '使用量が0の月は半額にする'),
    flag(place.at('proration', 'none'), '日数の少ない請求でも、日割りにしない'),
    field(place.at('proration', 'daysWhenSupplyEnds'), '解約した月の日割りの分母', 'whole', {
      unit: '日',
      hint: '空欄なら検針期間の日数です。',
    }),
    field(place.at('proration', 'clause'), '日割りの条項番号', 'text'),
    flag(place.at('insideBill'), '請求額にすでに含まれている（国の支援など）'),
  ];
}

/** Which other campaigns it cannot go with, and the ways that it can end early. */
function renderTies(campaign: Place<Program>): unknown {
  const { value: program, page } = campaign;
  const notWith = campaign.at('notWith');
  const others = page.project.campaigns
    .filter(({ data }) => data !== program)
    .map((draft): Choices[0] => [draft.data.id, nameOf(draft)]);
  const forbidding = page.project.campaigns.filter(({ data }) => data !== program && forbids(data, program));
  const [cancelled, revoked] = ['cancelled', 'revoked'].map((event) =>
    campaign.at<object | undefined>('events', event),
  ) as [Place<object | undefined>, Place<object | undefined>];
  const clawbacks: Choices = [
    [undefined, '規約に定めがない'],
    ['certain', '受けた割引を返してもらう'],
    ['possible', '返してもらうことがある'],
  ];
  return [
    html`<div class="field text">
      ${checkbox(`${notWith.id}:all`, 'ほかのどのキャンペーンとも併用できない（国の支援は除く）', notWith.value === 'all', (isOn) => notWith.set(isOn ? 'all' : undefined))}
    </div>`,
    notWith.value === 'all' || (others.length === 0 && !notWith.value)
      ? nothing
      : ticks(notWith, '併用できないキャンペーン', others),
    forbidding.map(
      (other) =>
        html`<p class="hint">
          「${nameOf(other)}」とは併用できません（「${nameOf(other)}」の側で設定されています）。
        </p>`,
    ),
    html`<div class="field text">
      ${checkbox(cancelled.id, 'お客さまは、途中で割引だけをやめられる', Boolean(cancelled.value), (isOn) => cancelled.set(isOn ? {} : undefined))}
    </div>`,
    cancelled.value ? clause(cancelled) : nothing,
    chooser(revoked.id, '割引を取り消した場合', clawbacks, program.events?.revoked?.clawback, (clawback?: string) =>
      revoked.set(clawback && { ...revoked.value, clawback }),
    ),
    revoked.value ? clause(revoked) : nothing,
  ];
}

export function renderAmountSection(campaign: Place<Program>): Markup {
  const discount = campaign.at<Discount>('discount');
  const count = discount.value.rules.length;
  return section('amount', 'いくら', '', [
    list<Rule>(discount.at('rules'), {
      name: '割引額・特典',
      title: (_, index) => `割引額${count > 1 ? index + 1 : ''}`,
      item: (rule) => renderRule(rule, count === 1),
      add: (rules) => [
        ...rules,
        patched({ kind: 'fixed', value: '' } as Rule, {
          adds: rules.some(({ when, adds }) => !when && !adds) || undefined,
        }),
      ],
      keepsOne: true,
      isOrdered: true,
    }),
    folded(campaign.page, '上限・日割りなど', () => renderLimits(discount)),
    folded(campaign.page, '併用・途中でやめる場合', () => renderTies(campaign)),
  ]);
}
