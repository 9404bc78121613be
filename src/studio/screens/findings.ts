import { html, nothing } from 'lit';
import type { Markup } from '../../widget/view.js';
import { button } from '../forms/layout.js';
import { Place } from '../forms/place.js';
import { countsText, type Finding, toneOf } from '../project/finding.js';
import { type Desk, nameOfScreen, type Screen, screenOf } from './desk.js';

/** This screen's findings, each of which leads to its field. A warning can be accepted, and taken back. */
export function renderPlaced({ page, screen, go, review }: Desk): Markup {
  const { placed } = page;
  if (screen === 'publish') return nothing;
  const ordered = [...placed.filter(({ isWarning }) => !isWarning), ...placed.filter(({ isWarning }) => isWarning)];
  const accepted = review.accepted.filter((finding) => screenOf(finding) === screen);
  const toggle = ({ acceptance }: Finding, label: string): Markup => {
    if (!acceptance) return nothing;
    const list = new Place<string[] | undefined>(page, acceptance.path);
    const others = (list.value ?? []).filter((id) => id !== acceptance.id);
    return button(
      label,
      () => list.set(list.value?.includes(acceptance.id) ? others : [...others, acceptance.id]),
      'quiet',
    );
  };
  return html`<div class="findings">
    <p class="status ${toneOf(placed)}" role="status">${countsText(placed) || 'この画面に問題はありません'}</p>
    <ul>
      ${ordered.map(
        (finding) =>
          html`<li>
            <button type="button" class=${toneOf([finding])} @click=${() => go(screen, finding.id)}>
              <b>${finding.label}</b> ${finding.message}
            </button>
            ${toggle(finding, 'このままでよい')}
          </li>`,
      )}
      ${accepted.map((finding) => html`<li><span class="hint">確認済み：${finding.message}</span> ${toggle(finding, '取り消す')}</li>`)}
    </ul>
  </div>`;
}

export function renderChecklist({ page: { project }, review, go }: Desk): Markup {
  const screens: Screen[] = [
    'company',
    'prices',
    'fuel',
    ...(project.campaigns.length > 0 ? project.campaigns.keys() : ['start' as const]),
    'look',
  ];
  return html`<ul class="checklist">
    ${screens.map((screen) => {
      const findings = review.findings.filter((finding) => screenOf(finding) === screen);
      return html`<li>
        <b>${nameOfScreen(screen, project)}</b>
        <span class="status ${toneOf(findings)}">${countsText(findings) || '問題はありません'}</span>
        ${findings.length > 0 ? button('見る', () => go(screen), 'quiet') : nothing}
      </li>`;
    })}
  </ul>`;
}
