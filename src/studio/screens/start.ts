import { html, nothing } from 'lit';
import type { Program } from '../../format/program.js';
import type { Markup } from '../../widget/view.js';
import { phrased } from '../../widget/wording/phrases.js';
import { blankCampaign, campaignFrom, TEMPLATES, withCampaign } from '../editing/templates.js';
import { button, filePicker, section } from '../forms/layout.js';
import { inJapanese, MOST_CAMPAIGNS } from '../project/project.js';
import { type Desk, OPENABLE } from './desk.js';

export function renderStart({ page, go, open }: Desk): Markup {
  const { project } = page;
  const begin = (program: Program): void => {
    page.edit((present) => withCampaign(present, program));
    go(project.campaigns.length, `campaigns.${project.campaigns.length}.data.name`);
  };
  const template = (program: Program): Markup =>
    html`<button type="button" class="template" @click=${() => begin(campaignFrom(program, project))}>
      <small>${inJapanese(program.retailer)}</small> <b>${inJapanese(program.name)}</b>
      <span>${phrased(inJapanese(program.summary).replaceAll(' kWh', 'kWh'))}</span>
    </button>`;
  if (project.campaigns.length >= MOST_CAMPAIGNS)
    return section(
      'start',
      'キャンペーンを作る',
      `キャンペーンは${MOST_CAMPAIGNS}件までです。終わったものを削除してください。`,
      nothing,
    );
  return html`${section(
    'start',
    'キャンペーンを作る',
    '規約をお手元に置いて、「だれに・いつ・いくら」を入力します。入力した内容はこのブラウザーの中だけに保存され、どこにも送信されません。',
    html`<div class="row">
      ${button('白紙から作る', () => begin(blankCampaign(project)), 'primary')}
      ${filePicker('reopen', '前回のファイルを開く', OPENABLE, open)}
    </div>`,
  )}
  ${section('templates', 'ひな形から作る', 'ひな形は他社の事例です。会社名、日付、金額を自社のものに直してお使いください。', html`<div class="templates">${TEMPLATES.map(template)}</div>`)}`;
}
