import { japan } from '../../prices/price-book.js';
import type { Company } from '../../site/company.js';
import type { Markup } from '../../widget/view.js';
import { inJapanese } from '../project/project.js';
import { type Choices, field, select } from './fields.js';
import { section } from './layout.js';
import type { Place } from './place.js';

const AREAS: Choices = japan.areas!.flatMap(({ id, name }): Choices => (name ? [[id, inJapanese(name)]] : []));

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
    ],
  );
}
