import { html, nothing } from 'lit';
import type { Program } from '../../format/program.js';
import type { Markup } from '../../widget/view.js';
import { withCampaign } from '../editing/campaigns.js';
import { newCampaign, type Template, TEMPLATES } from '../editing/templates.js';
import { button, filePicker, section } from '../forms/layout.js';
import { hasOwnPrices, MOST_CAMPAIGNS } from '../project/project.js';
import { type Desk, OPENABLE } from './desk.js';

export const renderWelcome = ({ open }: Desk): Markup =>
  section(
    'welcome',
    'はじめに',
    '会社、プランと単価、キャンペーン、見た目と文言の順に入力します。キャンペーンは、なくてもかまいません。入力した内容はこのブラウザーの中だけに保存され、どこにも送信されません。',
    html`<div class="row">${filePicker('reopen', '前回のファイルを開く', OPENABLE, open)}</div>`,
  );

export function renderStart({ page, go }: Desk): Markup {
  const count = page.project.campaigns.length;
  const begin = (shape?: Partial<Program>): void => {
    page.edit((project) => withCampaign(project, newCampaign(project, shape)));
    go(count, `campaigns.${count}.data.name`);
  };
  const template = ({ name, example, shape }: Template): Markup =>
    html`<button type="button" class="template" @click=${() => begin(shape)}>
      <b>${name}</b> <span>例：${example}</span>
    </button>`;
  return count >= MOST_CAMPAIGNS
    ? section(
        'start',
        'キャンペーンを作る',
        `キャンペーンは${MOST_CAMPAIGNS}件までです。終わったものを削除してください。`,
        nothing,
      )
    : section(
        'start',
        'キャンペーンを作る',
        '近い形を選び、規約を見ながら「だれに・いつ・いくら」を入力します。形は後から変えられます。',
        html`<div class="templates">${TEMPLATES.map(template)}</div>
          <p>${button('白紙から作る', () => begin())}</p>
          ${count === 0 && hasOwnPrices(page.project) ? html`<p>${button('キャンペーンなしで進む', () => go('look'), 'primary')}</p>` : nothing}`,
      );
}
