import type { Condition, Option, Program, Question } from '../../format/program.js';
import { questionOf } from '../../format/questions.js';
import { AUTO, marked } from '../project/marks.js';
import { freshId, inJapanese, newProject, ownPlans, type Project } from '../project/project.js';

/** A condition that a clerk can add with one press, with the question that it needs. */
export interface Preset {
  name: string;
  question?: Question;
  test: Condition;
  /** It reads each bill, so it can only decide an amount. */
  isOfBill?: boolean;
}

/** A number that has yet to be typed. */
export const BLANK = '' as unknown as number;

export const APPLIED: Condition = { test: 'applied', label: AUTO };

export const newOption = (project: Project, stem: string): Option => ({ value: freshId(stem, project), label: '' });

/** The questions that many campaigns ask. Each is shared, so a customer answers it once. */
export function commonQuestions(
  project: Project,
): Record<
  | 'plan'
  | 'birthDates'
  | 'prefecture'
  | 'movedInOn'
  | 'newContract'
  | 'people'
  | 'amperes'
  | 'supplyStartsOn'
  | 'monthlyBasic',
  Question
> {
  const shared = true;
  return {
    plan: {
      id: 'plan',
      type: 'choice',
      label: 'ご契約（お申込み）の料金プランはどれですか？',
      onBill: 'plan',
      options: ownPlans(project).map(({ id }) => ({ value: id, label: AUTO })),
    },
    birthDates: { id: 'birthDates', type: 'birth-dates', shared, label: 'お住まいの方の生年月日を教えてください' },
    prefecture: { id: 'prefecture', type: 'prefecture', shared, label: '電気を使う場所の都道府県はどちらですか？' },
    movedInOn: {
      id: 'movedInOn',
      type: 'date',
      shared,
      label: 'いまのお住まいに引っ越したのはいつですか？',
      none: '最近は引っ越していない',
      starts: 'supply',
    },
    newContract: { id: 'newContract', type: 'boolean', shared, label: '新規のご契約ですか？' },
    people: { id: 'people', type: 'count', shared, label: 'ご家族は何人ですか？' },
    amperes: {
      id: 'amperes',
      type: 'choice',
      label: 'ご契約は何アンペアですか？',
      onBill: 'contract',
      options: AMPERES.map((value) => ({ value, label: `${value} A` })),
    },
    supplyStartsOn: { id: 'supplyStartsOn', type: 'date', shared, label: '電気の使用開始日はいつですか？' },
    monthlyBasic: {
      id: 'monthlyBasic',
      type: 'yen',
      isBasicCharge: true,
      onBill: 'lines',
      label: '1か月の基本料金はいくらですか？',
    },
  };
}

export const isCommonQuestion = (id: string): boolean => Object.hasOwn(commonQuestions(newProject()), id);

export const isOfCity = (id = ''): boolean => /^city-\d+$/.test(id);

export const AMPERES = [10, 15, 20, 30, 40, 50, 60];

/** The usual test of a question's answer. */
function testOf({ id: answer, type }: Question): Condition {
  if (type === 'boolean') return { test: 'is', answer, value: true };
  if (type === 'date') return { test: 'date', answer, from: '', to: '' };
  if (type === 'birth-dates') return { test: 'people', answer, who: { minAge: BLANK } };
  return type === 'count' || type === 'yen' || answer === 'amperes'
    ? { test: 'number', answer, atLeast: BLANK }
    : { test: 'one-of', answer, values: [] };
}

/** Each takes the company's own question on its subject, where there is one, so that a customer is asked once. */
function homePresets({ questions }: Project): Preset[] {
  const asking = (name: string, id: string, label: string, subject: RegExp): Preset => {
    const question: Question = questions.find(
      (one) => one.type === 'boolean' && (one.id === id || subject.test(inJapanese(one.label))),
    ) ?? { id, type: 'boolean', shared: true, label };
    return { name, question, test: testOf(question) };
  };
  return [
    asking(
      'ガスのお客さま限定',
      'hasGas',
      '当社のガスを契約していますか？',
      /^(?!.*他社).*ガス[をもの]ご?お?(契約|使|利用)/,
    ),
    asking('エコキュート', 'hasEcoCute', 'エコキュートを使っていますか？', /エコキュート/),
  ];
}

export function presetsFor(program: Program, project: Project): { common: Preset[]; others: Preset[] } {
  const common = commonQuestions(project);
  const asking = (name: string, question: Question, test = testOf(question)): Preset => ({ name, question, test });
  const own = { id: freshId('question', project), label: '', shared: true };
  const city = freshId('city', project);
  const options = [newOption(project, 'option')];
  const hasPlans = Boolean(questionOf(program, 'plan'));
  return {
    common: [
      asking('料金プラン', common.plan, hasPlans ? undefined : { test: 'listed', answer: 'plan', ongoing: true }),
      asking('年齢', common.birthDates),
      asking('生まれた日', common.birthDates, { test: 'people', answer: 'birthDates', who: { bornFrom: '' } }),
      asking('都道府県', common.prefecture),
      asking(
        '市区町村',
        { id: city, type: 'choice', label: 'お住まいの市区町村はどちらですか？', options, other: 'それ以外' },
        { test: 'listed', answer: city },
      ),
      asking('引っ越し', common.movedInOn),
      asking('新規のご契約', common.newContract),
      asking('世帯の人数', common.people),
      asking('契約アンペア', common.amperes),
      ...homePresets(project),
      asking('はい・いいえで答える質問', { ...own, type: 'boolean' }),
      { name: 'どれか1つでよい条件のまとまり', test: { test: 'any', of: [] } },
    ],
    others: [
      asking('1つ選ぶ質問', { ...own, type: 'choice', options, other: 'その他' }, { test: 'listed', answer: own.id }),
      asking('いくつでも選べる質問', { ...own, type: 'choices', options }),
      asking('数で答える質問', { ...own, type: 'count' }),
      asking('金額で答える質問', { ...own, type: 'yen' }),
      asking('日付で答える質問', { ...own, type: 'date' }),
      asking('使用開始までの日数', common.supplyStartsOn, {
        test: 'days-after',
        answer: 'supplyStartsOn',
        atLeast: 0,
        atMost: BLANK,
      }),
      asking('割引の初日までに使い始める', common.supplyStartsOn, {
        test: 'by-period-start',
        answer: 'supplyStartsOn',
      }),
      { name: '申込日', test: { test: 'applied-on', to: '' } },
      { name: '検針日', test: { test: 'reading-day', atMost: BLANK } },
      { name: 'その月の料金', test: { test: 'bill-amount', of: ['basic', 'energy'], atLeast: BLANK }, isOfBill: true },
      { name: 'その月の使用量', test: { test: 'bill-kwh', atLeast: BLANK }, isOfBill: true },
      { name: 'すべて必要な条件のまとまり', test: { test: 'all', of: [] } },
      ...(program.window.automatic ? [] : [{ name: '受付期間内の申込み', test: { test: 'applied' } as const }]),
      ...[...project.questions.filter(({ id }) => !questionOf(program, id)), ...program.questions]
        .filter(({ id }) => !Object.hasOwn(common, id))
        .map((question) => asking(`「${inJapanese(question.label)}」の答え`, question)),
    ],
  };
}

/** For who may have a plan. Yes-or-no questions come first, since the quote asks them all on one screen. */
export function planPresetsFor(terms: Program, project: Project): ReturnType<typeof presetsFor> {
  const fitting = Object.values(presetsFor(terms, project))
    .flat()
    .filter(({ question, test }) => question?.id !== 'plan' && test.test !== 'by-period-start');
  const isTick = ({ question }: Preset): boolean => question?.type === 'boolean';
  return { common: fitting.filter(isTick), others: fitting.filter((preset) => !isTick(preset)) };
}

/** The program with this question, unless it has one of that id. The plan is asked first. */
export function withQuestion(program: Program, question: Question | undefined): Program {
  if (!question || questionOf(program, question.id)) return program;
  return {
    ...program,
    questions:
      question.id === 'plan'
        ? [question, ...program.questions]
        : [...program.questions, question.shared ? marked(question) : question],
  };
}
