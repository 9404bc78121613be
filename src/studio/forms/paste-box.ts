import { html, noChange, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { monthOf, todayInJapan } from '../../basics/calendar.js';
import { firstNumbers, patched, unlessEmpty } from '../../basics/records.js';
import type { DatedTariff, FuelEntry } from '../../prices/price-file.js';
import type { Markup } from '../../widget/view.js';
import { type Grid, isFigure, type Piece, piecesIn, textOf } from '../pasting/grid.js';
import styles from '../pasting/paste-box.css?inline';
import { type Answers, type Block, type Paste, type Role, ROLE_KINDS, type RoleKind } from '../pasting/pastes.js';
import { roleFor, wordsNear } from '../pasting/preselect.js';
import { said } from '../pasting/price.js';
import { QUESTIONS } from '../pasting/questions.js';
import { isDoubtful, type Line, type Reading, readingOf, type Target } from '../pasting/reading.js';
import { mayBeSeasonal, ROLES } from '../pasting/roles.js';
import { inJapanese, type Project } from '../project/project.js';
import { checkbox, type Choices, chooser } from './fields.js';
import type { Place } from './place.js';

/** Far more than any table of prices, and little enough to draw again at each keystroke. */
const MOST_CHARACTERS = 10_000;
const MOST_FIGURES = 400;
const MOST_CELLS = 5000;

interface Box {
  id: string;
  paste: Paste;
  target: Target;
  reading: Reading;
  /** `field` is being typed in. */
  change: (changes: Partial<Paste>, field?: string) => void;
}

const typed = (event: Event): string => (event.target as HTMLInputElement).value;

const widthOf = ({ rows }: Grid): number => Math.max(...rows.map((cells) => cells.length));

function withWaiting(project: Project, key: string, paste: Paste | undefined): Project {
  const waiting = unlessEmpty(patched(project.pastes?.waiting, { [key]: paste }));
  return patched(project, { pastes: unlessEmpty(patched(project.pastes, { waiting })) });
}

function renderGrid({ reading: { grid, lines } }: Box): Markup {
  const columns = firstNumbers(widthOf(grid));
  const renderPiece = (piece: Piece): unknown => {
    if (!isFigure(piece)) return piece.text;
    const { role } = lines[grid.figures.indexOf(piece)]!;
    return role.kind === 'out' ? html`<s>${piece.text}</s>` : html`<mark>${piece.text}</mark>`;
  };
  return html`<div class="sheet" tabindex="0" role="group" aria-label="貼り付けた表">
      <table>
        <tr>
          <td></td>
          ${columns.map((column) => html`<th scope="col">${column + 1}列目</th>`)}
        </tr>
        ${grid.rows.map(
          (cells, row) =>
            html`<tr>
              <th scope="row">${row + 1}行目</th>
              ${columns.map((column) => html`<td>${cells[column]?.pieces.map(renderPiece)}</td>`)}
            </tr>`,
        )}
      </table>
    </div>
    <p class="hint">線で消してある数字は、取り込みません。</p>`;
}

function renderBlock({ id, paste, reading: { grid }, change }: Box): Markup {
  const rows = grid.rows.map((cells, row): Choices[0] => [
    row,
    `${row + 1}行目 ${textOf(piecesIn(cells)).slice(0, 12)}`,
  ]);
  const columns = [...new Set(grid.figures.map(({ column }) => column))].sort((a, b) => a - b);
  const pick = (key: keyof Block, label: string, choices: Choices, usual?: number): Markup =>
    chooser(`${id}:${key}`, label, choices, paste.block?.[key] ?? usual, (value: number) =>
      change({ block: patched(paste.block, { [key]: value }) }),
    );
  return html`<div class="entries">
    ${pick('first', '範囲の最初の行', rows, 0)} ${pick('last', '範囲の最後の行', rows, rows.length - 1)}
    ${pick('column', '範囲の列', [[undefined, 'すべての列'], ...columns.map((column): Choices[0] => [column, `${column + 1}列目`])])}
  </div>`;
}

function renderLine({ id: boxId, paste, target, reading, change }: Box, line: Line, at: number): Markup {
  const { figure, role, prices, problem } = line;
  const id = `${boxId}:${at}`;
  const { fields = {}, part } = ROLES[role.kind];
  const set = (next: Role, field?: string): void => change({ roles: { ...paste.roles, [at]: next } }, field);
  const input = (key: 'size' | 'name' | 'month' | 'season', label: string, blank = ''): Markup =>
    html`<div class="field">
      <label for="${id}:${key}">${label}</label>
      <input
        id="${id}:${key}"
        type="text"
        maxlength="200"
        autocomplete="off"
        placeholder=${blank}
        .value=${live(role[key] ?? '')}
        @input=${(event: Event) => set({ ...role, [key]: typed(event) }, `${id}:${key}`)}
      />
    </div>`;
  const kinds = ROLE_KINDS.filter((kind) => !target.isFuel || kind === 'out' || ROLES[kind].part === 'fuel');
  const [own, row, heading] = wordsNear(reading.grid, figure);
  const outcome = prices.map((price) => said(price, reading.answers.basicPer === 'day')).join('、');
  return html`<fieldset class="figure">
    <legend>
      ${figure.text} <small>${figure.row + 1}行目・${figure.column + 1}列目 ${own || row || heading}</small>
    </legend>
    <div class="entries">
      ${chooser(
        `${id}:kind`,
        '役割',
        kinds.map((kind) => [kind, ROLES[kind].label]),
        role.kind,
        (kind: RoleKind) => set(roleFor(kind, reading.grid, figure, reading.months)),
      )}
      ${Object.entries(fields).map(([key, [label, blank]]) => input(key as keyof typeof fields, label, blank))}
      ${
        mayBeSeasonal(role.kind)
          ? checkbox(`${id}:seasonal`, '季節の単価', role.season !== undefined, (isOn) =>
              set(patched(role, { season: isOn ? '' : undefined })),
            )
          : nothing
      }
      ${role.season === undefined ? nothing : input('season', '季節', '例：7〜9')}
      ${
        part === 'fuel' && (role.isMinus || !figure.amount?.startsWith('-'))
          ? checkbox(`${id}:minus`, 'マイナスにする', Boolean(role.isMinus), (isMinus) => set({ ...role, isMinus }))
          : nothing
      }
    </div>
    ${problem ? html`<p class="finding error"><b>要修正</b> ${problem}</p>` : outcome ? html`<p class="outcome">→ ${outcome}</p>` : nothing}
    ${prices.some(isDoubtful) ? html`<p class="finding warning">1 kWhあたりの単価としては大きすぎます。役割と単位をお確かめください。</p>` : nothing}
  </fieldset>`;
}

function renderQuestion({ id, paste, reading, change }: Box, key: keyof Answers): Markup {
  const { text, options } = QUESTIONS[key];
  return html`<fieldset>
    <legend>${text}</legend>
    ${key === 'others' ? html`<p>${reading.others.map((price) => said(price)).join('、')}</p>` : nothing}
    <div class="ticks">
      ${Object.entries(options).map(
        ([value, label]) =>
          html`<label class="tick">
            <input
              type="radio"
              name="${id}:${key}"
              .checked=${live(reading.answers[key] === value)}
              @change=${() => change({ answers: { ...paste.answers, [key]: value } })}
            />${label}
          </label>`,
      )}
    </div>
  </fieldset>`;
}

function renderReading(box: Box, { plans }: Project, take: () => void): Markup {
  const { lines, isRemembered, asked, fuelPlans, problem } = box.reading;
  const left = lines.filter(({ role }) => role.kind === 'out').length;
  const names = plans.filter(({ id }) => fuelPlans?.includes(id)).map(({ name }) => inJapanese(name));
  return html`${isRemembered ? html`<p class="outcome">前回と同じ形の表です。前回の役割と答えを入れてあります。</p>` : nothing}
    <h5>1. 取り込む範囲</h5>
    ${renderGrid(box)} ${renderBlock(box)}
    <h5>2. それぞれの数字の役割</h5>
    ${isRemembered ? nothing : html`<p class="hint">はじめに入っている役割は、仮のものです。1つずつお確かめください。</p>`}
    ${lines.map((line, at) => (line.isInBlock ? renderLine(box, line, at) : nothing))}
    ${asked.length > 0 ? html`<h5>3. 表全体について</h5>` : nothing} ${asked.map((key) => renderQuestion(box, key))}
    ${
      fuelPlans
        ? html`<p class="hint">
            燃料費調整単価は「${names.join('・')}」に入ります。国の支援を差し引いた後で、離島ユニバーサルサービス調整を含む単価かどうか、お確かめください。
          </p>`
        : nothing
    }
    <p role="status">
      ${problem ?? `${lines.length - left}件の数字を取り込みます。${left > 0 ? `${left}件は取り込みません。` : ''}`}
    </p>
    <button type="button" class="primary" ?disabled=${Boolean(problem)} @click=${take}>確認して取り込む</button>`;
}

function pasteBox({ page, id: placeId }: Place, target: Target, key: string, example: string): Markup {
  const id = `${placeId}:paste`;
  const paste = page.project.pastes?.waiting?.[key] ?? { text: '' };
  const { text } = paste;
  const change: Box['change'] = (changes, field) =>
    page.edit((project) => withWaiting(project, key, { ...paste, ...changes }), { field });
  // Choices about one table must not be carried over to the next.
  const enter = (next: string, field?: string): void =>
    page.edit((project) => withWaiting(project, key, next ? { text: next } : undefined), { field });
  const reading =
    text && text.length <= MOST_CHARACTERS
      ? readingOf(paste, target, page.project, monthOf(todayInJapan()))
      : undefined;
  const take = (): void => {
    page.edit(() => withWaiting(reading!.taken(), key, undefined), { focus: id });
    page.say('単価を取り込みました。');
  };
  const count = reading?.lines.length ?? Infinity;
  const body =
    count > 0 && count <= MOST_FIGURES && reading!.grid.rows.length * widthOf(reading!.grid) <= MOST_CELLS
      ? renderReading({ id, paste, target, reading: reading!, change }, page.project, take)
      : html`<p role="status">
          ${count === 0 ? '取り込める数字がありません。' : '長すぎます。単価の表だけを貼り付けてください。'}
        </p>`;
  return html`<details class="paste" .open=${text ? true : noChange}>
    <summary>表計算ソフトから貼り付ける${text ? '（まだ取り込んでいません）' : ''}</summary>
    <div class="field text">
      <label for=${id}>見出しと単価の表</label>
      <textarea
        id=${id}
        rows="5"
        placeholder=${example}
        .value=${live(text)}
        @input=${(event: Event) => enter(typed(event), id)}
      ></textarea>
    </div>
    ${text ? html`<div class="pasted">${body} <button type="button" class="quiet" @click=${() => enter('')}>貼り付けをやめる</button></div>` : nothing}
    <style .textContent=${styles}></style>
  </details>`;
}

export function tariffPaste(place: Place<DatedTariff>): Markup {
  const { page, path, value } = place;
  // By its plan, since a tariff's place in the file moves when another plan is deleted.
  const earlier = page.project.prices.data.tariffs!.slice(0, path.at(-1) as number);
  return pasteBox(
    place,
    { path, isFuel: false, plans: [value.plan], owner: `tariff ${value.plan}` },
    `tariff ${value.plan} ${earlier.filter(({ plan }) => plan === value.plan).length}`,
    '30A\t935.25\n40A\t1,247.00\n120kWhまで\t29.80\n300kWhまで\t36.40\n300kWh超\t40.49',
  );
}

export function fuelPaste(place: Place<FuelEntry>): Markup {
  const { page, path, value } = place;
  // Not by its plans, which may be ticked while a paste waits.
  const earlier = page.project.prices.data.fuel!.slice(0, path.at(-1) as number);
  return pasteBox(
    place,
    { path, isFuel: true, plans: value.plans, owner: `fuel ${value.plans[0]}` },
    `${value.adds ? 'on top' : 'fuel'} ${earlier.filter(({ adds }) => !adds === !value.adds).length}`,
    '2027年7月\t-6.50\n2027年8月\t▲7.12',
  );
}
