import { addMonths, dayIn } from '../../basics/calendar.js';
import { forbids } from '../../estimate/together/clashes.js';
import { isProratedSum } from '../../files/proration.js';
import { hasEnd, lastDayOf } from '../../format/period-length.js';
import type { Period, Program } from '../../format/program.js';
import { amountLines } from './amount-wording.js';
import { subjectOf } from './answer-wording.js';
import { conditionLine, type Line, whenText } from './condition-wording.js';
import { billsText, daysText, dayText, figure, say, unitOf } from './figures.js';

export type Section = [heading: string, lines: Line[]];

const linesOf = (...texts: (string | false | undefined)[]): Line[] => texts.flatMap((text) => (text ? { text } : []));

function whoLines(program: Program): Line[] {
  const lines = program.conditions.map((condition) => conditionLine(condition, program));
  if (lines.length === 0) return linesOf('すべてのお客さま');
  return lines.length === 1 ? lines : [{ text: '次のすべてにあてはまるお客さま', under: lines }];
}

const windowLines = ({ window: { from, to, automatic, lateUntil }, endsOn }: Program): Line[] =>
  linesOf(
    daysText(from, to) + (automatic ? '（申込み不要）' : to ? '' : '（締切なし）'),
    lateUntil && `締切後も、${dayText(lateUntil)}までの申込みは個別に判断します。`,
    endsOn && `${dayText(endsOn)}を過ぎると、「終了」と表示します。`,
  );

const BEGINNINGS = {
  'next-reading': '以降の最初の検針日から',
  'current-bill': 'を含む請求から',
  'next-month': 'の翌月分の請求から',
  'supply-start': 'から',
};

function spanText(period: Period, program: Program): string {
  if (period.kind === 'bills') return `${billsText(period.bills)}の請求`;
  if (period.kind === 'days') return `${daysText(period.from, period.to)}のご使用分`;
  const usual = program.window.automatic ? '適用開始日' : '申込日';
  const start = period.startsOn ? subjectOf(program, period.startsOn) : usual;
  return `${start}${BEGINNINGS[period.begins]}${period.count ? `、${period.count}か月分（請求${period.count}回）` : ''}`;
}

/** A period of set months or days is the same for everyone, so one who applies after it begins gets its earlier bills too. */
function isBackdated(period: Period, { window: { to, lateUntil = to, automatic } }: Program): boolean {
  if (automatic || period.kind === 'relative') return false;
  const earliest = period.kind === 'days' ? period.from : dayIn(addMonths(period.bills.first, -1), 1);
  return !lateUntil || lateUntil > earliest;
}

function periodLine(period: Period, index: number, program: Program): Line {
  const lastDay = lastDayOf(period, program.window);
  const whom = period.when ? `【${whenText(period.when, program)}】` : index > 0 ? '【上記以外】' : '';
  const after = period.kind === 'relative' && period.after;
  return {
    text: `${whom}${spanText(period, program)}${hasEnd(period) || lastDay ? '' : '（終了日なし）'}`,
    under: linesOf(
      after &&
        `${after.when ? `【${whenText(after.when, program)}】` : ''}${subjectOf(program, after.answer)}の翌日以降に始めます。`,
      isBackdated(period, program) && '期間が始まった後に申し込んだ方にも、期間の初めにさかのぼって適用します。',
      lastDay && `${dayText(lastDay)}のご使用分で終了します。`,
      period.negotiable && 'お客さまとの合意で、期間を変更できます。',
    ),
  };
}

const LIMITS = {
  bill: '割引は、その月の請求額を超えません。',
  charge: '割引は、再エネ賦課金や手数料などを除いた料金を超えません。',
  'minimum-charge': '割引後の料金は、最低月額料金を下回りません。',
};

function limitLines(program: Program): Line[] {
  const { discount, events } = program;
  const { rules, minPerBill, maxPerBill, maxTotal, limit, insideBill, halveAtNoUse, proration } = discount;
  const unit = unitOf(rules[0]!.reward);
  const isMonthlySum = rules.some((rule) => isProratedSum(rule, program));
  return linesOf(
    minPerBill && `1回の請求につき、下限は${figure(minPerBill, unit)}です。`,
    maxPerBill && `1回の請求につき、上限は${figure(maxPerBill, unit)}です。`,
    maxTotal && `合計の上限は${figure(maxTotal, unit)}です。`,
    !maxPerBill && !maxTotal && '上限額の設定はありません。',
    insideBill
      ? '請求額は、この値引きをすでに差し引いた額です。'
      : rules.some(({ reward }) => !reward) && LIMITS[limit?.to ?? 'bill'],
    halveAtNoUse && '電気をまったく使わない月は、毎月の割引が半額になります。',
    proration?.none
      ? '1か月に満たない請求でも、定額の割引は日割りにしません。'
      : isMonthlySum && '1か月に満たない請求では、日割りにします。',
    proration?.daysWhenSupplyEnds !== undefined &&
      `解約した月は、1か月を${proration.daysWhenSupplyEnds}日として日割りにします。`,
    events?.cancelled && 'お客さまは、割引を途中でやめることができます。',
    events?.revoked &&
      `適用を取り消した場合、割引額の返金を${events.revoked.clawback === 'certain' ? '求めます' : '求めることがあります'}。`,
  );
}

/** Either campaign can forbid the pair, so the others are read too. */
function togetherLines(program: Program, all: Program[]): Line[] {
  if (program.notWith === 'all')
    return linesOf('ほかのキャンペーンとは併用できません（請求額に含まれる国などの支援を除く）。');
  const names = [
    ...all
      .filter((other) => other.id !== program.id && (forbids(program, other) || forbids(other, program)))
      .map(({ name }) => `「${say(name)}」`),
    ...(program.notWith?.some((id) => !all.some((other) => other.id === id)) ? ['この確認書にないキャンペーン'] : []),
  ];
  return linesOf(names.length > 0 ? `${names.join('、')}とは併用できません。` : '併用の制限はありません。');
}

/** A campaign's terms, written from its rules. The clerk's labels are not read, since they are what may be wrong. */
export const termsOf = (program: Program, all: Program[]): Section[] => [
  ['対象', whoLines(program)],
  [program.window.automatic ? '実施期間' : '受付期間', windowLines(program)],
  ['適用期間', program.periods.map((period, index) => periodLine(period, index, program))],
  ['割引・特典', amountLines(program)],
  ['上限など', limitLines(program)],
  ['併用', togetherLines(program, all)],
];
