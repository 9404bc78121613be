import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { halfWidth } from '../../basics/typing/normalize.js';
import type { Company } from '../../site/company.js';
import type { Markup } from '../../widget/view.js';
import { quoteJa } from '../../widget/wording/quote.ja.js';
import { COLOUR_PATTERN, contrastWithWhite, darkenedToRead, LEAST_CONTRAST } from '../project/contrast.js';
import { hasOwnPrices, USUAL_COLOUR, USUAL_SAVING_COLOUR } from '../project/project.js';
import { logoFrom, pictureFrom } from '../publishing/images.js';
import { type Choices, chooser, field, renderFindings } from './fields.js';
import { button, filePicker, section } from './layout.js';
import type { Place } from './place.js';

const FIRST_SCREENS: Choices = [
  ['home', '電気代の試算（世帯の人数からたずねる）'],
  ['campaigns', 'キャンペーンの一覧'],
];

function renderColour(place: Place<string | undefined>, label: string, usual: string, hint: string): Markup {
  const colour = place.value ?? usual;
  const isFaint = COLOUR_PATTERN.test(colour) && contrastWithWhite(colour) < LEAST_CONTRAST;
  const set = (event: Event): void => {
    const text = (event.target as HTMLInputElement).value;
    const code = halfWidth(text)
      .trim()
      .toLowerCase()
      .replace(/^#?/, '#')
      .replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
    place.set(COLOUR_PATTERN.test(code) ? code : text, { field: (event.target as Element).id, text });
  };
  const { typing } = place.page;
  return html`<div class="field text">
    <label for=${place.id}>${label}</label>
    <div class="row">
      <input
        id="${place.id}:picker"
        type="color"
        aria-label="${label}を選ぶ"
        .value=${live(COLOUR_PATTERN.test(colour) ? colour : usual)}
        @input=${set}
      />
      <input
        id=${place.id}
        class="code"
        type="text"
        .value=${live(typing?.field === place.id ? typing.text : colour)}
        @input=${set}
      />
      ${isFaint ? button('読める濃さにする', () => place.set(darkenedToRead(colour))) : nothing}
    </div>
    ${renderFindings(place.takeFindings(label))}
    <p class="hint">${hint}</p>
  </div>`;
}

function renderImage(place: Place<string | undefined>, name: string, read: typeof logoFrom, hint: string): Markup {
  const take = async ([file]: File[]): Promise<void> => {
    const image = await read(file!);
    if (image) place.set(image);
    else place.page.say('画像として読めませんでした。20 MBまでの PNG・JPEG・SVG を選んでください。');
  };
  return html`<div class="field text">
    <span class="label">${name}</span>
    <div class="row">
      ${place.value ? html`<img class="logo" src=${place.value} alt="登録した${name}" />` : nothing}
      ${filePicker(`${place.path.at(-1)}`, `${name}を選ぶ`, 'image/*', take)}
      ${place.value ? button(`${name}を外す`, () => place.set(undefined), 'quiet') : nothing}
    </div>
    <p class="hint">${hint}</p>
  </div>`;
}

/** It is a choice only where the site has both prices and a campaign. */
function renderFirstScreen(place: Place<Company['startsWith']>): Markup {
  const { project } = place.page;
  if (!hasOwnPrices(project))
    return html`<p class="hint field text">
      自社のプランに料金単価がないため、最初の画面はキャンペーンの一覧です。「プランと単価」に単価を入れると、電気代の試算から始められます。
    </p>`;
  if (project.campaigns.length === 0)
    return html`<p class="hint field text">キャンペーンがないため、最初の画面は電気代の試算です。</p>`;
  return chooser(place.id, '最初の画面', FIRST_SCREENS, place.value ?? 'campaigns', (value) => place.set(value));
}

export const renderLook = (company: Place<Company>): Markup =>
  html`${section('look', '見た目', 'お客さま向けページ、貼り付け用の3行、店頭タブレットに使います。', [
    renderFirstScreen(company.at('startsWith')),
    renderImage(company.at('logo'), 'ロゴ', logoFrom, 'ページの上に、会社名の代わりに出ます。'),
    renderImage(
      company.at('picture'),
      '写真',
      pictureFrom,
      '電気代の試算の最初の画面に出ます。中央を横長（3：1）に切り取ります。',
    ),
    renderColour(company.at('colour'), '会社の色', USUAL_COLOUR, 'ボタンやリンクの色です。'),
    renderColour(company.at('savingColour'), 'おトクの色', USUAL_SAVING_COLOUR, '安くなる金額の色です。'),
  ])}
  ${section('words', '文言と申込み', '電気代の試算の画面に使います。注意書きと計算の前提は、書き換えられません。', [
    field(company.at('heading'), '見出し', 'text', { hint: `空欄なら「${quoteJa.heading}」です。` }),
    field(company.at('applyUrl'), '申込みページのURL', 'url', {
      hint: '空欄だと、試算の結果に申込みボタンが出ません。{plan} と書いたところには、選ばれたプランのコードが入ります。例：https://www.example.co.jp/apply?plan={plan}',
    }),
    field(company.at('applyLabel'), '申込みボタンの文言', 'text', { hint: `空欄なら「${quoteJa.apply}」です。` }),
  ])}`;
