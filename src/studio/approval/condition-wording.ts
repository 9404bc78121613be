import { isDeductedLine } from '../../format/bill.js';
import type { BaseLine, BillAmount, Condition, Program } from '../../format/program.js';
import { optionsOf, OTHER, questionOf } from '../../format/questions.js';
import { isGroup } from '../../format/walk.js';
import { labelFor } from '../editing/labels.js';
import { subjectOf } from './answer-wording.js';
import { dayText, say } from './figures.js';

/** A sentence, with any that belong under it. */
export interface Line {
  text: string;
  under?: Line[];
}

const LINES: Record<BaseLine, string> = {
  basic: '基本料金（最低料金）',
  energy: '電力量料金',
  fuelAdjustment: '燃料費調整額',
  islandAdjustment: '離島ユニバーサルサービス調整額',
  planDiscount: 'プラン・セットの割引額',
  premium: '割増額',
  otherCharges: 'その他の料金（上乗せの料金・手数料・返礼金）',
  debitDiscount: '口座振替割引',
  surcharge: '再エネ賦課金',
};

export function linesText({ of, withoutTax }: Pick<BillAmount, 'of' | 'withoutTax'>): string {
  const [added, taken] = [of.filter((line) => !isDeductedLine(line)), of.filter(isDeductedLine)];
  const names = (lines: BaseLine[]): string => lines.map((line) => LINES[line]).join(lines.length > 2 ? '、' : 'と');
  const total = added.length > 0 ? names(added) + (added.length > 1 ? 'の合計' : '') : '0円';
  return `${total}${taken.length > 0 ? `から${names(taken)}を引いた額` : ''}${withoutTax ? '（税抜き）' : ''}`;
}

/** A form's label may be brief. What is signed has to name every plan and every bound. */
function testText(test: Condition, program: Program): string {
  const label = labelFor(test, program);
  if (test.test === 'listed') {
    const question = questionOf(program, test.answer)!;
    const names = optionsOf(question).flatMap(({ value, label }) => (value === OTHER ? [] : say(label)));
    const subject = subjectOf(program, test.answer);
    if (question.type === 'choices') return `${subject}が、次のもの以外にない：${names.join('、')}`;
    return names.length > 1 ? `${subject}が次のいずれか：${names.join('、')}` : `${subject}が「${names[0]}」`;
  }
  if (test.test === 'one-of' && questionOf(program, test.answer)!.type !== 'prefecture') {
    const options = optionsOf(questionOf(program, test.answer)!).filter(({ value }) => test.values.includes(value));
    const names = options.map(({ label }) => `「${say(label)}」`).join('');
    return `${subjectOf(program, test.answer)}が${names}${options.length > 1 ? 'のいずれか' : ''}`;
  }
  if (test.test === 'by-period-start') {
    const late = test.lateUntil ? `（遅れても、${dayText(test.lateUntil)}までは個別に判断）` : '';
    return `${subjectOf(program, test.answer)}が、割引の初日以前${late}`;
  }
  if (test.test === 'days-after') {
    const offset = (days: number): string => (days === 0 ? '当日' : `${Math.abs(days)}日${days < 0 ? '前' : '後'}`);
    const [from, to] = [test.atLeast, test.atMost].map((days) => (days === undefined ? '' : offset(days)));
    const span = from && to ? `${from}から${to}まで` : from ? `${from}以降` : `${to}まで`;
    return `${subjectOf(program, test.answer)}が、${test.since ? subjectOf(program, test.since) : '申込日'}の${span}`;
  }
  if (test.test === 'date' && test.ifKnown) return `${label}（日付の答えがない方は、満たすものとします）`;
  if (test.test === 'reading-day' && test.atMost === 1) return '検針日が毎月1日';
  return test.test === 'bill-amount' ? label.replace('料金', () => linesText(test)) : label;
}

export const conditionLine = (condition: Condition, program: Program): Line => ({
  text: testText(condition, program) + (condition.ongoing ? '（途中で外れると、割引はその時点で終了）' : ''),
  under: isGroup(condition) ? condition.of.map((part) => conditionLine(part, program)) : undefined,
});

/** A `when`, in one phrase. */
export function whenText(condition: Condition, program: Program): string {
  if (!isGroup(condition)) return testText(condition, program);
  const parts = condition.of.map((part) =>
    isGroup(part) ? `［${whenText(part, program)}］` : whenText(part, program),
  );
  return parts.join(condition.test === 'all' ? '、かつ、' : '、または、');
}
