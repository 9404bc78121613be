import { addMonths, earlier, type Month, monthOf } from '../../basics/calendar.js';
import { exact } from '../../basics/money.js';
import { billsIn, fixedMonthsOf, hasEnd, lastDayOf } from '../../format/period-length.js';
import type { Period, Program, Rule } from '../../format/program.js';
import { carriesOver, isLump, valuesIn } from '../../format/walk.js';
import { since } from './since.js';
import { type Doubt, warningIf } from './warning.js';

const followsBill = (rule: Rule): boolean =>
  rule.kind === 'per-kwh' || (rule.kind === 'percent' && Array.isArray(rule.of));

function ofLimits({ discount }: Program): Doubt[] {
  const { rules, minPerBill, maxTotal, limit, insideBill, halveAtNoUse, proration } = discount;
  const monthly = rules.filter((rule) => !isLump(rule));
  const leavesBill = insideBill || rules.every(({ reward }) => reward);
  return [
    ...warningIf(
      minPerBill && monthly.length === 0,
      ['unused-minimum'],
      'discount.minPerBill',
      'A minimum raises only a monthly amount, and there is none',
      '下限は毎月の割引にだけ働きます。1回限り・年1回の額には使われません',
    ),
    ...warningIf(
      minPerBill && maxTotal && exact(maxTotal).lt(minPerBill),
      ['cap-under-minimum'],
      'discount.maxTotal',
      'Less than minPerBill, so no bill can get its minimum',
      '合計の上限が1回あたりの下限より小さいため、下限まで割引されません',
    ),
    ...warningIf(
      limit && leavesBill,
      ['unused-limit'],
      'discount.limit',
      'Nothing comes off the bill, so this limits nothing',
      '請求額から引くものがないため、この設定は使われません',
    ),
    ...warningIf(
      insideBill && rules.some(({ reward }) => reward),
      ['reward-inside-bill'],
      'discount.insideBill',
      'Points and gifts are never inside a bill. Make them a program of their own',
      'ポイントやギフトは請求額に含まれません。別のキャンペーンにしてください',
    ),
    ...warningIf(
      insideBill && carriesOver(discount),
      ['carry-inside-bill'],
      'discount.insideBill',
      'What is inside a bill is not limited by it, so nothing is left to carry over',
      '請求額に含まれる支援は請求額で制限されないため、繰り越しは起きません',
    ),
    ...warningIf(
      halveAtNoUse && monthly.some((rule) => followsBill(rule) && 'of' in rule && `${rule.of}`.includes('basic')),
      ['halved-twice'],
      'discount.halveAtNoUse',
      'A bill with no use already has half its basic charge, so the discount is halved twice',
      '使用量が0の月は基本料金がすでに半額のため、割引が二重に半額になります',
    ),
    ...warningIf(
      proration?.none && monthly.every(followsBill),
      ['unused-no-proration'],
      'discount.proration.none',
      'It is for a monthly sum, and there is none. A share of a bill always follows the bill',
      '日割りにしない設定は、毎月決まった額の割引にだけ働きます',
    ),
    ...warningIf(
      proration?.none && proration.daysWhenSupplyEnds,
      ['unused-divisor'],
      'discount.proration.daysWhenSupplyEnds',
      'Nothing is prorated, so this is not used',
      '日割りにしないため、この分母は使われません',
    ),
  ];
}

/** Somebody's bills go on after this month. */
function runsPast(period: Period, { window }: Program, month: Month): boolean {
  const lastDay = lastDayOf(period, window);
  const ofLastToApply =
    period.kind === 'relative' && period.count && window.to
      ? addMonths(window.to, period.count + Number(period.begins === 'next-reading'))
      : undefined;
  return [fixedMonthsOf(period)?.at(-1), lastDay && monthOf(lastDay), ofLastToApply].every(
    (last) => !last || last > month,
  );
}

function ofRule(rule: Rule, index: number, program: Program): Doubt[] {
  const { periods, discount } = program;
  const path = `discount.rules.${index}`;
  const longest = Math.max(...periods.map((period) => (hasEnd(period) ? billsIn(period, discount) : Infinity)));
  const unreached = valuesIn(rule.value, `${path}.value`).flatMap(([at, value]) => {
    if (typeof value === 'string' || (value.by !== 'nth-bill' && value.by !== 'year')) return [];
    const band = value.bands.findIndex(({ from }) => (value.by === 'year' ? (from - 1) * 12 + 1 : from) > longest);
    return warningIf(
      band >= 0,
      ['band-not-reached', longest],
      `${at}.bands.${band}.from`,
      `The period ends with bill ${longest}, before this band`,
      `期間内の請求は${longest}回までのため、この区分は使われません`,
    );
  });
  const months = periods.map(fixedMonthsOf);
  const unbilled = valuesIn(rule.value, `${path}.value`).flatMap(([at, value]) =>
    typeof value === 'string' || value.by !== 'month' || periods.some(({ negotiable }) => negotiable)
      ? []
      : Object.keys(value.table).flatMap((key) =>
          warningIf(
            months.every((own) => own && !own.some((month) => month.endsWith(key))),
            ['month-not-billed'],
            `${at}.table.${key}`,
            'No discounted bill is of this month. Remove it, or lengthen the period',
            '割引の期間にない月です。空欄にするか、期間を延ばしてください',
          ),
        ),
  );
  const { on, monthsAfterStart } = rule.reward ?? {};
  const comesEarly = on
    ? periods.some((period) => runsPast(period, program, monthOf(on)))
    : monthsAfterStart !== undefined && monthsAfterStart < longest - 1;
  return [
    ...unreached,
    ...unbilled,
    ...warningIf(
      rule.kind !== 'once' && comesEarly,
      ['reward-too-early'],
      `${path}.reward`,
      'All of it is given on this one day, before the period ends. Use monthsAfterBill to give it bill by bill',
      '期間が終わる前に、すべて1回で進呈される設定です。そのつど進呈するなら、時期を請求に合わせてください',
    ),
    ...since(
      1,
      warningIf(
        isLump(rule) && rule.carryOver && longest <= (rule.onBill ?? 1),
        ['nowhere-to-carry'],
        `${path}.carryOver`,
        'The period has no later bill to carry it to. Lengthen the period',
        '繰り越す先の請求が期間内にありません。割引が続く月数を増やしてください',
      ),
    ),
    ...warningIf(
      rule.kind === 'yearly' && longest <= 12,
      ['yearly-paid-once'],
      `${path}.kind`,
      'The period is a year or less, so it is paid only once. Lengthen the period, or use "once"',
      '期間が1年以内のため、1回しか割引されません。期間を延ばすか、「1回限り」にしてください',
    ),
  ];
}

function ofPeriod(period: Period, index: number, { window, endsOn }: Program): Doubt[] {
  const { lastDay } = period;
  const [first, last] =
    period.kind === 'relative'
      ? [window.from]
      : period.kind === 'days'
        ? [period.from, period.to]
        : [`${addMonths(period.bills.first, -1)}-01`, period.bills.last];
  const path = `periods.${index}`;
  return [
    ...warningIf(
      lastDay && lastDay < first!,
      ['ends-before-start'],
      `${path}.lastDay`,
      'It is before the period starts, so nothing is discounted',
      '期間が始まる前の日のため、割引されません',
    ),
    ...warningIf(
      lastDay && !window.automatic && lastDay < (window.to ?? '9999'),
      ['open-after-last-day', lastDay],
      'window.to',
      `Applications stay open after the last discounted day, ${lastDay}. Close them by then`,
      `割引の最終日（${lastDay}）を過ぎても受付中と表示されます。受付の最終日をそれまでの日にしてください`,
    ),
    ...warningIf(
      window.automatic && window.to && period.kind === 'relative' && period.count,
      ['count-cut-short', window.to],
      `${path}.count`,
      `With no application, it stops on ${window.to} even if fewer bills have passed`,
      `申込み不要のキャンペーンは、回数が残っていても実施の最終日（${window.to}）で終わります`,
    ),
    ...warningIf(
      window.automatic &&
        period.kind === 'relative' &&
        !period.startsOn &&
        (period.count || period.begins !== 'current-bill'),
      ['no-start'],
      `${path}.begins`,
      'With no application to count from, it counts from the day on which the customer looks. Give fixed days, or a date to start on',
      '申込みがないため、お客さまが調べた日から数えてしまいます。期間を日付や請求月で決めるか、基準にする日を質問してください',
    ),
    ...since(
      1,
      warningIf(
        endsOn && last && monthOf(endsOn) < monthOf(earlier(last, lastDay ?? last)),
        ['shown-as-ended'],
        'endsOn',
        'It will show as ended while bills are still being discounted. Move it to the last bill’s month',
        '割引が続いているうちに「終了」と表示されます。最後の請求月以降の日にしてください',
      ),
    ),
  ];
}

/** Every discounted bill has been sent while applications are still taken, so a late applicant is promised only past bills. */
function ofLateApplicants({ window: { to, automatic }, periods }: Program): Doubt[] {
  const ends = periods.map((period) =>
    period.lastDay || period.negotiable ? undefined : fixedMonthsOf(period)?.at(-1),
  );
  const last = ends.includes(undefined) ? undefined : ends.sort().at(-1);
  return warningIf(
    !automatic && last && (!to || monthOf(to) > last),
    ['open-after-last-bill', last],
    'window.to',
    `Applications stay open after the last discounted bill, of ${last}. Close them by then, unless past bills are refunded`,
    `割引する最後の請求（${last}分）より後も、受付中と表示されます。さかのぼって割引しないなら、受付の最終日をそれまでの日にしてください`,
  );
}

/** Keys that are each legal, but make no sense together. */
export const combinationWarnings = (program: Program): Doubt[] => [
  ...ofLimits(program),
  ...program.discount.rules.flatMap((rule, index) => ofRule(rule, index, program)),
  ...new Map(
    program.periods.flatMap((period, index) => ofPeriod(period, index, program)).map((found) => [found.path, found]),
  ).values(),
  ...since(4, ofLateApplicants(program)),
];
