import { html, nothing } from 'lit';
import type { Circumstance, Note, Program } from '../../format/program.js';
import type { Markup } from '../../widget/view.js';
import { sentValuesOf } from '../project/sent-values.js';
import { renderConditionList, renderWhen } from './conditions.js';
import { renderAmountSection } from './discount.js';
import { renderExamplesSection } from './examples.js';
import { checkbox, chooser, clause, field, renderFindings, select, wording } from './fields.js';
import { adding, button, card, folded, list, section } from './layout.js';
import { renderWhenSection } from './periods.js';
import { Place } from './place.js';
import { renderQuestionOnce } from './questions.js';

const CIRCUMSTANCES: [Circumstance | undefined, string][] = [
  [undefined, '割引があるとき'],
  ['always', 'いつも'],
  ['late', '期限に遅れたとき'],
  ['split', '月の途中で割引額が変わるとき'],
  ['limited', '上限にかかるとき'],
  ['plan-discount', 'プラン自体の割引があるとき'],
  ['ended-by-change', '契約の変更で割引が終わるとき'],
  ['contract-change', '契約を変更したとき'],
  ['supply-ends', '電気の契約が終わるとき'],
  ['discount-cancelled', '割引をやめたとき'],
  ['revoked', '割引が取り消されたとき'],
];

const renderNotes = (campaign: Place<Program>, key: 'papers' | 'notes' | 'assumptions', name: string): Markup =>
  list<Note & { on?: Circumstance }>(campaign.at(key), {
    name,
    title: (_, index) => `${name}${index + 1}`,
    add: adding(() => ({ text: '' })),
    item: (note) => [
      wording(note.at('text'), name, { required: true, isLong: true }),
      key === 'notes'
        ? select(note.at('caution'), '表示する場所', [
            [undefined, '自動（解約金などはボタンの前）'],
            [true, '申込みボタンの前'],
            [false, '「お申込みとご注意」の中'],
          ])
        : nothing,
      folded(campaign.page, '表示する場合・条項番号', () => [
        key === 'assumptions'
          ? chooser(
              note.at('on').id,
              '表示するとき',
              CIRCUMSTANCES,
              note.value.on === 'discounted' ? undefined : note.value.on,
              (on) => note.at('on').set(on),
            )
          : nothing,
        renderWhen(note.at('when'), '表示する方'),
        clause(note),
      ]),
    ],
  });

function renderNameSection(campaign: Place<Program>, setEnglish: (isOn: boolean) => void): Markup {
  const { page } = campaign;
  return section('name', '名前', '', [
    wording(campaign.at('name'), 'キャンペーン名', { required: true }),
    wording(campaign.at('summary'), 'ひとことの説明', { required: true, isLong: true, isWritten: true }),
    field(campaign.at('applyUrl'), '申込みページのURL', 'url', {
      hint: '{plan} や {source} と書いたところには、選んだプランの記号や、QRコードのお店の名前が入ります。',
    }),
    sentValuesOf(campaign.value, page.project).map((line) => html`<p class="hint">${line}</p>`),
    field(campaign.at('termsUrl'), '規約のURL', 'url'),
    folded(page, '申込みの方法・会社名の表示・英語の文・管理用の名前', () => [
      wording(campaign.at('howToApply'), '申込みの方法', {
        hint: '申込みページがないときに、「お申し込みください」の前に入ります。例：お電話で',
      }),
      wording(campaign.at('retailer'), '表示する会社名', { required: true, isWritten: true }),
      html`<div class="field text">
        ${checkbox('english', '英語の文も入れる（外すと、英語の文を消します）', page.showsEnglish, setEnglish)}
      </div>`,
      field(campaign.at('id'), '管理用の名前', 'id', {
        required: true,
        hint: '公開した後に変えると、お渡し済みのQRコードが開けなくなります。',
      }),
    ]),
  ]);
}

export const SECTIONS = {
  name: '名前',
  who: 'だれに',
  when: 'いつ',
  amount: 'いくら',
  words: 'ご案内の文',
  examples: '計算例',
};

/** Every key of one program, in the order that terms are read. */
export function renderCampaign(
  campaign: Place<Program>,
  sound: Program | undefined,
  setEnglish: (isOn: boolean) => void,
): Markup {
  const { page } = campaign;
  const name = renderNameSection(campaign, setEnglish);
  const who = section(
    'who',
    'だれに',
    'すべての条件にあてはまる方が対象です。プランの条件がなければ、すべてのプランが対象です。条件を選ぶと、お客さまへの質問も作ります。',
    renderConditionList(campaign.at('conditions'), true),
  );
  const when = renderWhenSection(campaign);
  const amount = renderAmountSection(campaign);
  const words = section('words', 'ご案内の文', '結果の画面と印刷に出る文です。', [
    renderNotes(campaign, 'papers', 'ご用意いただく書類'),
    renderNotes(campaign, 'notes', 'ご注意'),
    renderNotes(campaign, 'assumptions', '計算の前提'),
  ]);
  const leftOver = campaign.value.questions.map(({ id }, index) => {
    const place = campaign.at('questions', index);
    return page.questionsShown.has(id)
      ? nothing
      : card(
          place,
          'そのほかの質問',
          renderQuestionOnce(campaign, id, renderWhen),
          button('削除', () => place.set(undefined), 'quiet'),
        );
  });
  const examples = renderExamplesSection(campaign, sound);
  return html`${renderFindings(campaign.takeFindings('キャンペーン'), campaign.id)} ${name} ${who} ${when} ${amount}
  ${words} ${leftOver} ${examples}`;
}
