import { attempt, InputError, refuse } from '../basics/input-error.js';
import { type Text, textIn } from '../basics/language.js';
import { parseAmount } from '../basics/typing/amount.js';
import { parseDate } from '../basics/typing/date.js';
import type { Condition, Program } from '../format/program.js';
import { conditionsIn, valuesIn } from '../format/walk.js';

export interface Entry {
  /** Dotted, as in an issue. */
  path: string;
  label: string;
  kind: 'text' | 'sentence' | 'day' | 'month' | 'amount' | 'count' | 'names';
}

export interface Row {
  entries: Entry[];
  /** The list item that this row stands for, where it can be deleted. */
  removes?: string;
}

export interface Group {
  title: string;
  hint?: string;
  rows: Row[];
  adds?: { label: string; path: string; value: unknown };
}

/** What a field's text means. Throws InputError where it means nothing. */
export function parseEntry({ kind }: Entry, text: string): unknown {
  if (text.trim() === '') return undefined;
  if (kind === 'day') return parseDate(text);
  if (kind === 'amount') return parseAmount(text.replace(/[%％]\s*$/, ''));
  if (kind === 'count') return Number(parseAmount(text));
  if (kind === 'names') return text.split(/[、,，\s]+/).filter(Boolean);
  if (kind !== 'month') return text;
  const day = attempt(() => parseDate(`${text.trim().replace(/月?分?$/, '')}/1`));
  return day instanceof InputError
    ? refuse('', 'Give a month', '年と月を入力してください（例：2027/2）')
    : day.slice(0, 7);
}

const entry = (path: string, label: string, kind: Entry['kind'] = 'text'): Entry => ({ path, label, kind });

/** A plain string has one field. Text in two languages has two, so that neither goes stale unseen. */
const wording = (path: string, label: string, text: Text | undefined, kind: Entry['kind'] = 'sentence'): Entry[] =>
  typeof text === 'object'
    ? [entry(`${path}.ja`, label, kind), entry(`${path}.en`, `${label}（英語）`, kind)]
    : [entry(path, label, kind)];

const CONDITION_DATES: Record<string, string> = {
  from: 'この日から',
  to: 'この日まで',
  lateUntil: '遅れても相談できる最終日',
};
const PEOPLE_DATES: Record<string, string> = {
  bornFrom: 'この日以降の生まれ',
  bornTo: 'この日以前の生まれ',
  ageOn: '年齢の基準日',
};

function conditionRow([path, condition]: [string, Condition]): Row[] {
  const dates = (from: object, labels: Record<string, string>, at: string): Entry[] =>
    Object.keys(labels).flatMap((key) => (key in from ? entry(`${at}.${key}`, labels[key]!, 'day') : []));
  const entries = [
    ...dates(condition, CONDITION_DATES, path),
    ...('who' in condition ? dates(condition.who, PEOPLE_DATES, `${path}.who`) : []),
  ];
  return entries.length > 0 && path.startsWith('conditions')
    ? [{ entries: [...wording(`${path}.label`, '条件の説明', condition.label), ...entries] }]
    : [];
}

function periodRows(program: Program): Row[] {
  const asksPrefecture = (answer: string): boolean =>
    program.questions.some(({ id, type }) => id === answer && type === 'prefecture');
  return program.periods.map((period, index) => {
    const path = `periods.${index}`;
    const entries = period.label ? wording(`${path}.label`, '地域などの名前', period.label, 'text') : [];
    for (const [at, test] of conditionsIn(program)) {
      if (!at.startsWith(`${path}.when`) || test.test !== 'one-of' || !asksPrefecture(test.answer)) continue;
      const isPartial = at.split('.of.').length > 2;
      entries.push(entry(`${at}.values`, isPartial ? '一部だけが対象の都道府県' : '対象の都道府県', 'names'));
    }
    if (period.kind === 'bills')
      entries.push(
        entry(`${path}.bills.first`, '最初の請求月', 'month'),
        entry(`${path}.bills.last`, '最後の請求月', 'month'),
      );
    if (period.kind === 'days')
      entries.push(entry(`${path}.from`, '割引の初日', 'day'), entry(`${path}.to`, '割引の最終日', 'day'));
    if (period.kind === 'relative') entries.push(entry(`${path}.count`, '割引の回数', 'count'));
    return { entries };
  });
}

const VALUE_LABELS = {
  percent: '割引率（%）',
  fixed: '割引額（円）',
  once: '1回限りの金額（円）',
  'per-kwh': '割引単価（円/kWh）',
};

function rateRows({ discount }: Program): Row[] {
  return discount.rules.map((rule, index) => {
    const values = valuesIn(rule.value, `discount.rules.${index}.value`);
    const cases = new Map<string, string>();
    for (const [path, value] of values) {
      if (typeof value === 'string') continue;
      if ('bands' in value)
        value.bands.forEach(({ from, to }, band) =>
          cases.set(`${path}.bands.${band}.value`, from === to ? `${from}` : `${from}〜${to ?? ''}`),
        );
      else for (const key of Object.keys(value.table)) cases.set(`${path}.table.${key}`, key);
      cases.set(`${path}.otherwise`, 'その他');
    }
    const leaves = values.filter(([, value]) => typeof value === 'string');
    return {
      entries: leaves.map(([path]) =>
        entry(path, [VALUE_LABELS[rule.kind], cases.get(path)].filter(Boolean).join('：'), 'amount'),
      ),
    };
  });
}

function planGroups({ questions }: Program): Group[] {
  const index = questions.findIndex(({ id }) => id === 'plan');
  const question = questions[index];
  if (!question || !('options' in question)) return [];
  const path = `questions.${index}.options`;
  const rows = question.options.map(({ label }, at) => ({
    entries: [entry(`${path}.${at}.value`, 'プランID'), ...wording(`${path}.${at}.label`, 'プラン名', label, 'text')],
    removes: `${path}.${at}`,
  }));
  const value = { value: `new-plan-${rows.length + 1}`, label: '新しいプラン' };
  return [{ title: '対象プラン', rows, adds: { label: 'プランを追加', path: `${path}.${rows.length}`, value } }];
}

function exampleRows({ examples = [], questions }: Program): Row[] {
  return examples.map(({ name, input, expect }, index) => {
    const path = `examples.${index}`;
    const dated = questions.filter(
      ({ id, type }) => type === 'date' && input.answers?.[id] !== undefined && input.answers[id] !== 'none',
    );
    const entries = [
      ...wording(`${path}.name`, '計算例の名前', name, 'text'),
      entry(`${path}.asOf`, '試算日', 'day'),
      ...dated.map(({ id, label }) => entry(`${path}.input.answers.${id}`, textIn(label, 'ja'), 'day')),
      entry(`${path}.expect.total`, '正しい合計（円）', 'amount'),
      entry(`${path}.expect.from`, '正しい初日', 'day'),
      entry(`${path}.expect.to`, '正しい最終日', 'day'),
      ...Object.keys(expect.discounts ?? {}).map((month) =>
        entry(`${path}.expect.discounts.${month}`, `${month} の正しい割引額（円）`, 'amount'),
      ),
    ];
    return { entries, removes: path };
  });
}

const noteRows = (program: Program): Row[] =>
  (['papers', 'notes', 'assumptions'] as const).flatMap((key) => {
    const label = { papers: '必要な書類', notes: 'ご注意', assumptions: '計算の前提' }[key];
    return (program[key] ?? []).map(({ text }, index) => ({
      entries: wording(`${key}.${index}.text`, label, text),
      removes: `${key}.${index}`,
    }));
  });

/** The parts of a program that change from season to season. Everything else is edited in the JSON. */
export function groupsOf(program: Program): Group[] {
  const naming = [
    ...wording('name', '名前', program.name),
    ...wording('summary', 'ひとこと説明', program.summary),
    ...wording('retailer', '提供する会社', program.retailer, 'text'),
    entry('id', 'ID（半角英数字）'),
    entry('applyUrl', '申込みページのURL'),
  ];
  const dates = [
    entry('window.from', '受付の初日', 'day'),
    entry('window.to', '受付の最終日', 'day'),
    entry('window.lateUntil', '遅れた申込みを相談できる最終日', 'day'),
    entry('endsOn', 'キャンペーンの終了日', 'day'),
  ];
  const groups: Group[] = [
    { title: '名前', rows: [{ entries: naming }] },
    { title: '受付期間', rows: [{ entries: dates }] },
    { title: '割引の大きさ', rows: rateRows(program) },
    {
      title: '割引期間',
      hint: '地域が複数あるときは、上から順に、最初にあてはまるものを使います。',
      rows: periodRows(program),
    },
    { title: '条件の日付', rows: conditionsIn(program).flatMap(conditionRow) },
    {
      title: '計算例',
      hint: '正しい値は、試算結果を写さず、規約から計算して入力してください。',
      rows: exampleRows(program),
    },
    ...planGroups(program),
    { title: '書類・注意・前提', rows: noteRows(program) },
  ];
  return groups.filter(({ rows, adds }) => rows.length > 0 || adds);
}
