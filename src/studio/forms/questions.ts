import { html, nothing } from 'lit';
import type { Option, Program, Question } from '../../format/program.js';
import { questionOf } from '../../format/questions.js';
import type { Markup } from '../../widget/view.js';
import { withOwnQuestion } from '../editing/ids.js';
import { SUBJECTS } from '../editing/labels.js';
import { AMPERES, commonQuestions, isCommonQuestion, isOfCity, newOption } from '../editing/presets.js';
import { AUTO, isAuto } from '../project/marks.js';
import { freshId, inJapanese, nameOf } from '../project/project.js';
import { checkbox, type Choices, chooser, field, flag, renderFindings, select, wording } from './fields.js';
import { adding, button, folded, list } from './layout.js';
import { Place } from './place.js';

const BILL_SPOTS: Choices = [
  [undefined, '示さない'],
  ['plan', '契約種別'],
  ['contract', '契約容量'],
  ['reading', '検針日'],
  ['kwh', '使用量'],
  ['total', '請求額'],
  ['lines', '内訳'],
];

function renderOptions(place: Place<Question>): Markup {
  const { page } = place;
  const isPlan = place.value.id === 'plan';
  const options = place.at<Option[]>('options');
  if (place.value.id === 'amperes') {
    const toggle = (size: number, isOn: boolean): void =>
      options.set(
        [
          ...options.value.filter(({ value }) => value !== size),
          ...(isOn ? [{ value: size, label: `${size} A` }] : []),
        ].sort((a, b) => Number(a.value) - Number(b.value)),
      );
    return html`<fieldset class="field text">
      <legend>選べるアンペア</legend>
      <div class="ticks">
        ${AMPERES.map((size) =>
          checkbox(
            `${options.id}:${size}`,
            `${size} A`,
            options.value.some(({ value }) => value === size),
            (isOn) => toggle(size, isOn),
          ),
        )}
      </div>
    </fieldset>`;
  }
  if (isPlan) return renderPlanTicks(options);
  const name = isOfCity(place.value.id) ? '市区町村' : '選択肢';
  return list<Option>(options, {
    name,
    item: (option, index) => wording(option.at('label'), `${name}${index + 1}`, { required: true }),
    add: adding(() => newOption(page.project, 'option')),
    keepsOne: true,
  });
}

/** A campaign picks from the company's plans, whose names are typed only there. */
function renderPlanTicks(options: Place<Option[]>): Markup {
  const isPicked = (id: string): boolean => options.value.some(({ value }) => value === id);
  const plans = options.page.project.plans.filter(({ id, isForComparing }) => !isForComparing || isPicked(id));
  const toggle = (id: string, isOn: boolean): void =>
    options.set(
      isOn ? [...options.value, { value: id, label: AUTO }] : options.value.filter(({ value }) => value !== id),
    );
  return html`<fieldset class="field text" id=${options.id}>
    <legend>対象のプラン</legend>
    <div class="ticks">
      ${plans.map(({ id, name }) => checkbox(`${options.id}:${id}`, inJapanese(name) || '（名前なし）', isPicked(id), (isOn) => toggle(id, isOn)))}
    </div>
    ${renderFindings(options.takeFindings('対象のプラン'))}
    <p class="hint">プランは「プランと単価」で登録します。</p>
  </fieldset>`;
}

/** Says who else would see a change to this question, and offers a way out. */
function renderSharing({ page, value: question, path, isOfPlan }: Place<Question>): Markup {
  const index = path[1] as number;
  const shares = ({ questions = [] }: { questions?: Question[] }): boolean =>
    isAuto(question) && questions.some((one) => one.id === question.id && isAuto(one));
  const { campaigns, prices } = page.project;
  const others = [
    ...campaigns.filter(({ data }, at) => at !== index && shares(data)).map(nameOf),
    ...(prices.data.plans ?? [])
      .filter((plan, at) => !(isOfPlan && at === path[3]) && shares(plan))
      .map(({ name }) => inJapanese(name)),
  ];
  if (others.length === 0) return nothing;
  const part = (): void => page.edit((project) => withOwnQuestion(project, index, question.id));
  return html`<p class="hint">
    ${others.map((name) => `「${name}」`).join('')}と共通の質問です。文を変えると、そちらも変わります。
    ${isOfPlan || question.type === 'prefecture' ? nothing : button('このキャンペーンだけの質問にする', part, 'quiet')}
  </p>`;
}

function renderByType(place: Place<Question>, when: RenderWhen): unknown {
  const { type, id } = place.value;
  if (type === 'choice' || type === 'choices')
    return [
      wording(place.at('other'), '一覧にないときの選択肢', {
        hint: id === 'plan' ? '空欄なら「その他のプラン」です。' : '例：その他',
      }),
      wording(place.at('undecided'), '「わからない」のかわりの言葉', {
        hint: 'これから選ぶもの（切り替え先のプランなど）を聞くときに入れます。例：まだ決めていない',
      }),
    ];
  if (type === 'boolean') return flag(place.at('meansToStay'), '「割引が終わるまで契約を続けるか」を聞く質問である');
  if (type === 'count')
    return [
      field(place.at('max'), '答えの上限', 'whole'),
      flag(place.at('byBill'), '請求ごとに数が変わる（節電量・停電の日数など）'),
      wording(place.at('per'), '1つ分の呼び方', { hint: '「〜につき」の前に入ります。例：ご紹介1件、節電1kWh' }),
    ];
  if (type === 'yen')
    return flag(
      place.at('isBasicCharge'),
      '基本料金を聞く質問である',
      '料金単価があれば、契約の大きさから計算します。',
    );
  if (type !== 'date') return nothing;
  return [
    wording(place.at('none'), 'あてはまる日がないときの選択肢'),
    select(place.at('starts'), 'この日より前は割引しない', [
      [undefined, '指定しない'],
      ['supply', '電気の使用開始日として'],
      ['plan', 'プランの開始日として'],
    ]),
    place.at('starts').value === 'plan' || place.at('newSupplyWhen').value
      ? when(place.at('newSupplyWhen'), '電気の使用開始日でもある場合')
      : nothing,
  ];
}

/** Passed in, since conditions hold questions and a question can hold a condition. */
export type RenderWhen = (place: Place, label: string) => Markup;

/** The question with this id, unless the page has shown it already. */
export function renderQuestionOnce(campaign: Place<Program>, id: string | undefined, when: RenderWhen): Markup {
  const { page } = campaign;
  const index = campaign.value.questions.findIndex((question) => question.id === id);
  if (index < 0 || page.questionsShown.has(id!)) return nothing;
  page.questionsShown.add(id!);
  const place = campaign.at<Question>('questions', index);
  const { questions } = campaign.value;
  const label = (): Markup =>
    html`${wording(place.at('label'), 'お客さまへの質問', { required: true })}${renderSharing(place)}`;
  // A common question's words are written for the clerk, so they can wait behind the fold.
  const isCommon = isCommonQuestion(id!) || isOfCity(id);
  const askEarlier = (): void =>
    campaign.at('questions').set(questions.with(index, questions[index - 1]!).with(index - 1, place.value));
  return html`${isCommon ? nothing : label()} ${'options' in place.value ? renderOptions(place) : nothing}
  ${folded(page, isCommon ? 'お客さまへの質問の文と設定' : '質問のくわしい設定', () => [
    isCommon ? label() : nothing,
    wording(place.at('hint'), '質問の補足', { isLong: true, hint: 'どこを見ればわかるか、などです。' }),
    select(place.at('onBill'), '検針票の図で示す場所', BILL_SPOTS),
    renderByType(place, when),
    place.value.type === 'date'
      ? flag(place.at('optional'), 'お客さまには聞かず、入力したい人だけが入力する')
      : nothing,
    html`<p class="hint">
      ${index + 1}番目に聞きます。 ${index > 0 ? button('1つ先に聞く', askEarlier, 'quiet') : nothing}
    </p>`,
  ])}
  ${renderFindings(place.takeFindings('お客さまへの質問'))}`;
}

/** Picks the question that something reads: one that the campaign has, or a common one, which is then added. */
export function questionChooser(
  place: Place,
  label: string,
  types: Question['type'][],
  toValue: (question?: Question) => unknown,
  current: unknown,
  none?: string,
): Markup {
  const { campaign, page } = place;
  const common = Object.values(commonQuestions(page.project)).filter(({ id }) => !questionOf(campaign.value, id));
  const questions = [...campaign.value.questions, ...common].filter(({ type }) => types.includes(type));
  const fresh = {
    id: freshId('question', page.project),
    label: '',
    shared: true,
    type: types[0],
    ...(types[0] === 'choice' && { options: [newOption(page.project, 'option')] }),
  } as Question;
  const choices: Choices = [
    ...(none ? [[undefined, none] as Choices[0]] : []),
    ...questions.map(({ id, label: text }): Choices[0] => [
      id,
      SUBJECTS[id]?.[0] || inJapanese(text) || '（文のない質問）',
    ]),
    [fresh.id, '新しい質問を作る'],
  ];
  const pick = (id: string | undefined): void => {
    const question = [...questions, fresh].find((one) => one.id === id);
    place.setAsking(toValue(question), question);
  };
  return chooser(`${place.id}:question`, label, choices, current || undefined, pick);
}
