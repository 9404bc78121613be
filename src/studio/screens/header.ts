import { html, nothing } from 'lit';
import { todayInJapan } from '../../basics/calendar.js';
import type { Markup } from '../../widget/view.js';
import { download } from '../download.js';
import { button, filePicker } from '../forms/layout.js';
import { writeDraft } from '../project/draft-file.js';
import { countsText, toneOf } from '../project/finding.js';
import { hasOwnPrices, nameOf, type Project } from '../project/project.js';
import { type Desk, hasAside, OPENABLE, type Screen, SCREEN_NAMES, screenOf } from './desk.js';

export interface Steps {
  undo?: () => void;
  redo?: () => void;
}

export const saveDraft = (project: Project): void =>
  download(`denki-savings-draft-${todayInJapan()}.json`, writeDraft(project));

export function renderHeader({ page: { project }, review, screen, go, open }: Desk, { undo, redo }: Steps): Markup {
  const tab = (to: Screen, name: string): Markup => {
    const findings =
      to === 'publish' || (project.campaigns.length === 0 && !hasOwnPrices(project))
        ? []
        : review.findings.filter((finding) => screenOf(finding) === to);
    return html`<button type="button" aria-current=${to === screen} @click=${() => go(to)}>
      <span>${name}</span
      >${findings.length > 0 ? html`<small class="status ${toneOf(findings)}" aria-label=${countsText(findings)}>${findings.length}</small>` : nothing}
    </button>`;
  };
  return html`<header>
    <div class="row">
      <h1>キャンペーン作成</h1>
      <button type="button" ?disabled=${!undo} @click=${undo}>元に戻す</button>
      <button type="button" ?disabled=${!redo} @click=${redo}>やり直す</button>
      ${filePicker('open', '開く', OPENABLE, open)} ${filePicker('open-folder', 'フォルダーを開く', '', open)}
      ${button('下書きを保存', () => saveDraft(project))}
    </div>
    <nav aria-label="画面">
      ${Object.entries(SCREEN_NAMES).map(([to, name]) => tab(to as Screen, name))}
      ${project.campaigns.map((draft, index) => tab(index, nameOf(draft)))} ${tab('start', '＋ キャンペーン')}
      ${tab('look', '見た目と文言')} ${tab('approval', '確認書')} ${tab('publish', '公開')}
      ${hasAside(screen) ? button('↓ 点検とお客さまの画面', () => go(screen, 'checks'), 'quiet when-stacked') : nothing}
    </nav>
  </header>`;
}
