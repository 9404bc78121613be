import type { Amount } from '../../basics/money.js';
import { isProratedSum } from '../../files/proration.js';
import type { Band, Program, Reward, Rule, Value } from '../../format/program.js';
import { questionOf } from '../../format/questions.js';
import { isLump, type Lookup } from '../../format/walk.js';
import { labelFor } from '../editing/labels.js';
import { answerText, subjectOf } from './answer-wording.js';
import { type Line, linesText, whenText } from './condition-wording.js';
import { billText, dayText, figure, rewardName, unitOf, yen } from './figures.js';

const BAND_UNITS = { kwh: 'kWh', amount: '円', 'nth-bill': '回目', year: '年目' };
const ROUNDINGS = { down: '切り捨てます', up: '切り上げます', nearest: '四捨五入します' };

function bandText({ from, to }: Band, unit: string): string {
  if (to === undefined) return figure(from, unit) + (unit.endsWith('目') ? '以降' : '以上');
  return from === to ? figure(from, unit) : `${figure(from, '')}〜${figure(to, unit)}`;
}

function rowsOf(lookup: Lookup, program: Program): [key: string, value: Value][] {
  if ('bands' in lookup) {
    if (lookup.by !== 'band') {
      const subject = lookup.by === 'amount' ? `${linesText(lookup)}が` : lookup.by === 'kwh' ? '使用量が' : '';
      return lookup.bands.map((band) => [subject + bandText(band, BAND_UNITS[lookup.by]), band.value]);
    }
    const { answer, who } = lookup;
    const subject = who
      ? labelFor({ test: 'people', answer, who }, program).replace(/住んでいる$/, '')
      : `${subjectOf(program, answer)}が`;
    const unit = who || answer === 'people' ? '人' : questionOf(program, answer)!.type === 'yen' ? '円' : '';
    return lookup.bands.map((band) => [subject + bandText(band, unit), band.value]);
  }
  const keyText = (key: string): string =>
    lookup.by === 'answer'
      ? `${subjectOf(program, lookup.answer)}が「${answerText(questionOf(program, lookup.answer)!, key)}」`
      : key.length > 2
        ? billText(key)
        : `毎年${Number(key)}月分`;
  const rows = Object.entries(lookup.table).map(([key, value]): [string, Value] => [keyText(key), value]);
  return lookup.otherwise ? [...rows, ['それ以外', lookup.otherwise]] : rows;
}

const tableLines = (lookup: Lookup, program: Program, word: (amount: Amount) => string): Line[] =>
  rowsOf(lookup, program).map(([key, value]) =>
    typeof value === 'string'
      ? { text: `${key}：${word(value)}` }
      : { text: key, under: tableLines(value, program, word) },
  );

function timingText({ on, monthsAfterStart, monthsAfterBill }: Reward): string {
  if (on) return `進呈日は${dayText(on)}です。`;
  if (monthsAfterStart) return `進呈は開始の${monthsAfterStart}か月後です。`;
  return monthsAfterBill ? `進呈はその請求の${monthsAfterBill}か月後です。` : '';
}

function leadOf(rule: Rule, program: Program): string {
  if (isLump(rule)) {
    const bill = (rule.onBill ?? 1) === 1 ? '最初の請求で' : `${rule.onBill}回目の請求で`;
    if (rule.kind === 'yearly') return `年に1回、各年の${bill}`;
    return rule.reward && timingText(rule.reward) && !rule.onBill ? '1回限り、' : `1回限り、${bill}`;
  }
  if (rule.kind !== 'percent') return rule.kind === 'fixed' ? '毎月、' : '毎月、使用量1kWhにつき';
  const { of, withoutTax } = rule;
  const base = Array.isArray(of)
    ? linesText({ of, withoutTax })
    : subjectOf(program, of.answer) + (withoutTax ? '（税抜き）' : '');
  return `毎月、${base}${typeof rule.value === 'string' ? 'の' : 'に'}`;
}

/** Said wherever a fraction can arise, whether or not the clerk chose how it goes. */
function roundingText(rule: Rule, program: Program): string {
  const { kind, rounding, reward } = rule;
  const isProrated = kind === 'fixed' && isProratedSum(rule, program);
  if (!rounding && kind !== 'percent' && kind !== 'per-kwh' && !isProrated) return '';
  const { mode, to } = rounding ?? { mode: 'down', to: reward ? 'yen' : 'sen' };
  const unit = to === 'sen' ? '銭' : reward?.kind === 'points' ? 'ポイント' : '円';
  return `${!rounding && isProrated ? '日割りで出る' : ''}1${unit}未満は${ROUNDINGS[mode]}${rounding ? '' : '（端数処理の指定なし）'}。`;
}

function ruleLine(rule: Rule, followsAnother: boolean, program: Program): Line {
  const { value, reward, when, times } = rule;
  const word = (amount: Amount): string => figure(amount, rule.kind === 'percent' ? '%' : unitOf(reward));
  const amount = typeof value === 'string' ? word(value) : rule.kind === 'percent' ? '次の割合を掛けた分' : '次の額';
  const whom = `${followsAnother ? '上記以外' : ''}${followsAnother && when ? 'で、' : ''}${when ? whenText(when, program) : ''}`;
  const name = reward && (rewardName(reward) || (rule.kind === 'percent' ? 'ポイント' : ''));
  // 「ギフトカード」2,000円分を reads well, but a share or a product is paid 「ポイント」で.
  const isNamedFirst = name && rule.kind !== 'percent' && typeof value === 'string' && !times;
  const sentences = [
    whom && `【${whom}】`,
    rule.adds && program.discount.rules[0] !== rule ? (when ? '上記とは別に、' : 'さらに、') : '',
    leadOf(rule, program),
    isNamedFirst ? `「${name}」` : '',
    times ? `${amount}に${subjectOf(program, times)}を掛けた分` : amount,
    reward ? `を${name && !isNamedFirst ? `「${name}」で` : ''}進呈します。${timingText(reward)}` : 'を割り引きます。',
    'cutTo' in rule && rule.cutTo ? `もとになる額は${yen(rule.cutTo)}単位に切り捨てます。` : '',
    roundingText(rule, program),
    isLump(rule) && rule.carryOver ? '引ききれない分は、期間内の次の請求に繰り越します。' : '',
  ];
  return {
    text: sentences.join(''),
    under: typeof value === 'string' ? undefined : tableLines(value, program, word),
  };
}

/** How much, rule by rule. Only the first that holds is chosen, so each later one says 上記以外. */
export const amountLines = (program: Program): Line[] =>
  program.discount.rules.map((rule, index, rules) =>
    ruleLine(rule, !rule.adds && rules.slice(0, index).some(({ adds }) => !adds), program),
  );
