import { html, nothing } from 'lit';
import type { Program } from '../../format/program.js';
import { programSchema } from '../../format/schema.js';
import { type PriceFile, priceFileSchema } from '../../prices/price-file.js';
import type { Markup } from '../../widget/view.js';
import { campaignsNaming, withCopy, withoutCampaign } from '../editing/campaigns.js';
import { renderCampaign, SECTIONS } from '../forms/campaign.js';
import { renderCompany } from '../forms/company.js';
import { renderFuel } from '../forms/fuel.js';
import { renderJson } from '../forms/json.js';
import { button } from '../forms/layout.js';
import { renderLook } from '../forms/look.js';
import { renderNameClashes } from '../forms/name-clashes.js';
import { Place } from '../forms/place.js';
import { renderPrices } from '../forms/prices.js';
import { type Draft, hasOwnPrices, MOST_CAMPAIGNS, nameOf } from '../project/project.js';
import type { Desk, Screen } from './desk.js';
import { renderPublishButton } from './publish-button.js';
import { renderWelcome } from './start.js';

function renderTabs({ showsJson, setJson }: Desk, isHeld: boolean): Markup {
  const tab = (label: string, isJson: boolean): Markup =>
    html`<button
      type="button"
      class="quiet"
      aria-pressed=${(showsJson || isHeld) === isJson}
      ?disabled=${isHeld && !isJson}
      @click=${() => setJson(isJson)}
    >
      ${label}
    </button>`;
  return html`<span class="modes">${tab('フォーム', false)} ${tab('JSON', true)}</span>`;
}

export function renderCampaignScreen(desk: Desk, index: number): Markup {
  const { page, review, go } = desk;
  const draft = new Place<Draft<Program>>(page, ['campaigns', index]);
  const isJson = desk.showsJson || draft.value.json !== undefined;
  const copy = (): void => {
    page.edit((project) => withCopy(project, index));
    go(Math.min(page.project.campaigns.length, MOST_CAMPAIGNS - 1));
  };
  const remove = (): void => {
    const tied = campaignsNaming(page.project, draft.value.data).map((other) => `「${nameOf(other)}」`);
    const untied = tied.length > 0 ? `${tied.join('')}の「併用できないキャンペーン」からも外しました。` : '';
    page.edit((project) => withoutCampaign(project, index));
    page.say(`「${nameOf(draft.value)}」を削除しました。${untied}「元に戻す」で戻せます。`);
  };
  return html`<div class="row jumps">
      ${isJson ? nothing : Object.entries(SECTIONS).map(([id, name]) => button(name, () => go(index, id), 'quiet'))}
      ${renderTabs(desk, draft.value.json !== undefined)}
    </div>
    ${renderNameClashes(draft.at('data'), desk.review.nameClashes)}
    ${isJson ? renderJson(draft, programSchema) : renderCampaign(draft.at('data'), review.programs[index], desk.setEnglish)}
    <div class="row">${button('このキャンペーンを複製', copy)} ${button('このキャンペーンを削除', remove)}</div>`;
}

export function renderPricesScreen(desk: Desk): Markup {
  const draft = new Place<Draft<PriceFile>>(desk.page, ['prices']);
  const isHeld = draft.value.json !== undefined;
  return html`<div class="row jumps">${renderTabs(desk, isHeld)}</div>
    ${renderNameClashes(draft.at('data'), desk.review.nameClashes)}
    ${desk.showsJson || isHeld ? renderJson(draft, priceFileSchema) : renderPrices(draft.at('data'))}
    ${onward(desk, 'fuel', '次へ：燃料費調整')}`;
}

const onward = ({ go }: Desk, screen: Screen, label: string): Markup =>
  html`<p>${button(label, () => go(screen), 'primary')}</p>`;

export function renderCompanyScreen(desk: Desk): Markup {
  const { company, campaigns } = desk.page.project;
  return html`${company.name || campaigns.length > 0 ? nothing : renderWelcome(desk)}
  ${renderCompany(new Place(desk.page, ['company']))} ${onward(desk, 'prices', '次へ：プランと単価')}`;
}

export const renderLookScreen = (desk: Desk): Markup =>
  html`${renderLook(new Place(desk.page, ['company']))} ${onward(desk, 'approval', '次へ：確認書')}`;

export function renderFuelScreen(desk: Desk): Markup {
  const { project } = desk.page;
  const hasCampaigns = project.campaigns.length > 0;
  return html`${renderFuel(new Place(desk.page, ['prices', 'data']), hasCampaigns || hasOwnPrices(project) ? renderPublishButton(desk) : nothing)}
  ${hasCampaigns ? nothing : onward(desk, 'start', '次へ：キャンペーン')}`;
}
