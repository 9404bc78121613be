import { html } from 'lit';
import { todayInJapan } from '../../basics/calendar.js';
import type { Program } from '../../format/program.js';
import type { Markup } from '../../widget/view.js';
import { type Noted, renderApproval } from '../approval/approval.js';
import { button, section } from '../forms/layout.js';
import { editionOf } from '../project/built.js';
import { blocksPublishing, type Finding } from '../project/finding.js';
import { type Desk, nameOfScreen, screenOf } from './desk.js';
import { renderChecklist } from './findings.js';

export function renderApprovalScreen(desk: Desk): Markup {
  const { project } = desk.page;
  const { findings, accepted, programs, prices } = desk.review;
  if (blocksPublishing(findings))
    return section('approval', '確認書', '「要修正」と「未入力」がなくなると作れます。', renderChecklist(desk));
  const noted = (finding: Finding): Noted => ({
    where: nameOfScreen(screenOf(finding), project),
    message: finding.message,
  });
  return html`${section(
    'approval',
    '確認書',
    '公開の前に、責任者の方に確かめていただく書類です。内容を変えると、毎月の燃料費調整単価だけでも版が変わります。署名をもらい直すかどうかは、社内の決まりに従ってください。',
    html`<p>${button('確認書を印刷', () => print(), 'primary')}</p>`,
  )}
  ${renderApproval({
    company: project.company,
    programs: programs as Program[],
    prices: prices!,
    edition: editionOf(project),
    plans: project.plans,
    accepted: accepted.map(noted),
    unchecked: findings.map(noted),
    today: todayInJapan(),
  })}`;
}
