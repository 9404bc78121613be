import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Program } from '../../format/program.js';
import type { Site } from '../../site/site.js';
import type { Markup } from '../../widget/view.js';
import type { Plan } from '../project/project.js';
import styles from './approval.css?inline';
import type { Line } from './condition-wording.js';
import { customerWordsOf, headlineOf } from './customer-words.js';
import { examplesOf } from './examples.js';
import { dayText, say } from './figures.js';
import { priceSectionsOf } from './price-wording.js';
import { type QuoteTable, quoteTablesFor } from './quotes.js';
import { type Row, type Table, tableFor } from './table.js';
import { type Section, termsOf } from './terms.js';

export interface Noted {
  where: string;
  message: string;
}

export interface ApprovalInput extends Site {
  plans: Plan[];
  accepted: Noted[];
  /** The warnings that nobody has looked into. */
  unchecked: Noted[];
}

const renderLines = (lines: Line[] = []): Markup =>
  lines.length > 0
    ? html`<ul>
        ${lines.map(({ text, under }) => html`<li>${text}${renderLines(under)}</li>`)}
      </ul>`
    : nothing;

const renderSections = (sections: Section[]): Markup =>
  html`<dl>
    ${sections.map(
      ([heading, lines]) =>
        html`<div>
          <dt>${heading}</dt>
          <dd>${renderLines(lines)}</dd>
        </div>`,
    )}
  </dl>`;

const stacked = (texts: string[]): Markup[] =>
  (texts.length > 0 ? texts : ['—']).map((text) => html`<div>${text}</div>`);

const renderHeadings = (headings: string[]): Markup =>
  html`<thead>
    <tr>
      ${headings.map((heading) => html`<th scope="col">${heading}</th>`)}
    </tr>
  </thead>`;

const renderRow = ({ title, facts, verdict, month, bill, discount, total, hasStandIn }: Row): Markup =>
  html`<tr>
    <th scope="row">${title}</th>
    <td>${stacked(facts)}</td>
    <td class="approval-word">${verdict}</td>

    <td class="approval-figure">
      ${month ? html`<small>${month}</small>` : nothing}${bill ?? '—'}${hasStandIn ? html`<small>※単価は代用</small>` : nothing}
    </td>
    <td class="approval-figure">${stacked(discount)}</td>
    <td class="approval-figure approval-total">${stacked(total)}</td>
  </tr>`;

const renderTable = ({ usual, rows, notes }: Table): Markup =>
  html`<div>
    <h3>ご家庭ごとの試算</h3>
    <p class="approval-note"><b>標準のご家庭</b>：${usual.join(' ／ ')}</p>
    <table>
      ${renderHeadings(['ご家庭', '標準との違い', '判定', '電気料金', 'その月の割引・特典', '期間の合計'])}
      <tbody>
        ${rows.map(renderRow)}
      </tbody>
    </table>
    ${notes.map((note) => html`<p class="approval-note">${note}</p>`)}
  </div>`;

function renderExamples(program: Program): Markup {
  const examples = examplesOf(program);
  if (examples.length === 0) return html`<p>計算例は登録されていません。</p>`;
  return html`<table>
    ${renderHeadings(['計算例', '項目', '担当者の想定', '計算結果', '照合'])}
    ${examples.map(
      ({ name, checks }) =>
        html`<tbody class="approval-whole">
          ${checks.map(
            ({ item, expected, calculated }, index) =>
              html`<tr>
                ${index === 0 ? html`<td rowspan=${checks.length}>${name}</td>` : nothing}
                <td class="approval-word">${item}</td>
                <td class="approval-figure">${expected}</td>
                <td class="approval-figure">${calculated}</td>
                <td class="approval-word">${expected === calculated ? '一致' : html`<b>不一致</b>`}</td>
              </tr>`,
          )}
        </tbody>`,
    )}
  </table>`;
}

/** One part of the sheet, from a new page. The styles repeat its header on each page that it runs to. */
const renderPart = (title: string, { company, programs, edition, today }: ApprovalInput, body: Markup): Markup =>
  html`<section>
    <div class="approval-running">
      <div>
        <header>
          <b>${programs.length > 0 ? 'キャンペーン' : '料金プラン'}確認書</b>
          ${company.logo ? html`<img src=${company.logo} alt="" />` : nothing}
          <span
            >${company.name}${company.registration ? `（登録番号 ${company.registration}）` : ''}<br />${dayText(today)}作成
            ／ 版：${edition}</span
          >
        </header>
        <h2>${title}</h2>
      </div>
    </div>
    <div class="approval-body"><div>${body}</div></div>
  </section>`;

/** A longer table may not fit on one page, so moving it to the next would only leave a gap. */
const MOST_ROWS_KEPT_WHOLE = 12;

function renderCampaign(program: Program, input: ApprovalInput): Markup {
  const { sections, cautions } = customerWordsOf(program);
  const table = tableFor(program, input.prices, input.today);
  const body = html`<h3>設定の内容</h3>
    <p class="approval-note">計算に使う設定を、そのまま文章にしたものです。規約と合っているかご確認ください。</p>
    ${renderSections(termsOf(program, input.programs))}
    <h3>お客さまに表示する文</h3>
    ${renderSections([...headlineOf(program, input), ...sections])}
    <div class="approval-cautions">
      <b>お申込み前のご注意</b>${cautions.length > 0 ? renderLines(cautions) : html`<p>登録されていません。</p>`}
    </div>
    <div class=${table.rows.length <= MOST_ROWS_KEPT_WHOLE ? 'approval-whole' : ''}>
      ${renderTable(table)}
      <h3 class="approval-examples">計算例の照合</h3>
      ${renderExamples(program)}
    </div>`;
  return renderPart(say(program.name), input, body);
}

function renderQuotes({ area, homes, rows, notes, bases, compared }: QuoteTable, input: ApprovalInput): Markup {
  const body = html`<h3>ご家庭ごとの1年間の電気代</h3>
    <table class="approval-quotes">
      <thead>
        <tr>
          ${[['プラン'], ...homes].map((lines) => html`<th scope="col">${stacked(lines)}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          ({ plan, cells }) =>
            html`<tr>
              <th scope="row">${plan}</th>
              ${cells.map((lines) => html`<td>${stacked(lines)}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
    ${notes.map((note) => html`<p class="approval-note">${note}</p>`)}
    ${
      compared.length > 0
        ? html`<h3>比べる相手の単価（税込み）</h3>
            <p class="approval-note">おトクになる額は、この単価で決まります。値上げや値下げがないかご確認ください。</p>
            ${renderSections(compared)}`
        : nothing
    }
    <h3>標準のご家庭の試算の前提</h3>
    <div class="approval-note">${renderLines(bases.map((text) => ({ text })))}</div>`;
  return renderPart(`料金プランの試算${area ? `（${area}エリア）` : ''}`, input, body);
}

const renderNoted = (noted: Noted[]): Markup =>
  renderLines(noted.map(({ where, message }) => ({ text: `${where}：${message}` })));

function renderClosing(input: ApprovalInput): Markup {
  const { programs, prices, plans, accepted, unchecked, edition } = input;
  const body = html`<h3>料金単価（税込み）</h3>
    ${renderSections(priceSectionsOf(prices, programs, plans))}
    <p class="approval-note">ここにない単価は、このツールに収録されている値を使っています。</p>
    ${
      unchecked.length > 0
        ? html`<h3>担当者がまだ確認していない注意</h3>
            ${renderNoted(unchecked)}`
        : nothing
    }
    <h3>担当者が確認し、修正不要とした注意</h3>
    ${accepted.length > 0 ? renderNoted(accepted) : html`<p>ありません。</p>`}
    <div class="approval-whole">
      <h3>承認</h3>
      ${renderSections([
        [
          '対象',
          [...plans.filter(({ isForComparing }) => !isForComparing), ...programs].map(({ name }) => ({
            text: say(name),
          })),
        ],
        ['版', [{ text: edition }]],
      ])}
      <p>
        この確認書は、設定の内容と計算結果を確かめるためのものです。法令への適合を確認するものではなく、法令に基づく説明書面でもありません。
      </p>
      <p>以上の内容を確認し、公開を承認します。</p>
      <div class="approval-signature">
        <div>承認日<span>年</span><span>月</span><span>日</span></div>
        <div>役職・氏名</div>
      </div>
    </div>`;
  return renderPart('料金単価と承認', input, body);
}

/** 確認書, for a manager to sign. The programs and prices have been checked. */
export const renderApproval = (input: ApprovalInput): Markup =>
  html`<article class="approval" lang="ja">
    <style>
      ${styles}
    </style>
    ${guard([input.edition, input.today], () => quoteTablesFor(input).map((table) => renderQuotes(table, input)))}
    ${input.programs.map((program) => renderCampaign(program, input))} ${renderClosing(input)}
  </article>`;
