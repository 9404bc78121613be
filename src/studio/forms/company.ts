import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { halfWidth } from '../../basics/typing/normalize.js';
import { japan } from '../../prices/price-book.js';
import type { Company } from '../../site/company.js';
import type { Markup } from '../../widget/view.js';
import { COLOUR_PATTERN, contrastWithWhite, darkenedToRead, LEAST_CONTRAST } from '../project/contrast.js';
import { inJapanese, USUAL_COLOUR } from '../project/project.js';
import { logoFrom } from '../publishing/images.js';
import { type Choices, field, renderFindings, select } from './fields.js';
import { button, filePicker, section } from './layout.js';
import { Place } from './place.js';

const AREAS: Choices = japan.areas!.flatMap(({ id, name }): Choices => (name ? [[id, inJapanese(name)]] : []));

function renderColour(place: Place<string>): Markup {
  const colour = place.value;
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
    <label for=${place.id}>会社の色</label>
    <div class="row">
      <input
        id="${place.id}:picker"
        type="color"
        aria-label="色を選ぶ"
        .value=${live(COLOUR_PATTERN.test(colour) ? colour : USUAL_COLOUR)}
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
    ${renderFindings(place.takeFindings('会社の色'))}
  </div>`;
}

function renderLogo(place: Place<string | undefined>): Markup {
  const take = async ([file]: File[]): Promise<void> => {
    const logo = await logoFrom(file!);
    if (logo) place.set(logo);
    else place.page.say('画像として読めませんでした。5 MBまでの PNG・JPEG・SVG を選んでください。');
  };
  return html`<div class="field text">
    <span class="label">ロゴ</span>
    <div class="row">
      ${place.value ? html`<img class="logo" src=${place.value} alt="登録したロゴ" />` : nothing}
      ${filePicker('logo', '画像を選ぶ', 'image/*', take)}
      ${place.value ? button('ロゴを外す', () => place.set(undefined), 'quiet') : nothing}
    </div>
  </div>`;
}

export function renderCompany(company: Place<Company>): Markup {
  return section(
    'company',
    '会社',
    'はじめに一度だけ入れます。すべてのキャンペーンと、お客さま向けページ、店頭タブレット、印刷に使います。',
    [
      field(company.at('name'), '会社名', 'text', { required: true }),
      select(company.at('area'), '供給エリア', AREAS),
      field(company.at('registration'), '小売電気事業者の登録番号', 'text', {
        hint: '例：A0000。印刷した用紙に出ます。',
      }),
      field(company.at('contact'), 'お問い合わせ先', 'text', {
        isLong: true,
        hint: '電話番号や受付時間です。印刷した用紙の下に出ます。',
      }),
      renderColour(company.at('colour')),
      renderLogo(company.at('logo')),
    ],
  );
}
