import { html, noChange, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Markup } from '../../widget/view.js';
import { renderFindings } from './fields.js';
import { type Page, Place } from './place.js';

export const button = (label: string, onPress: () => void, style = ''): Markup =>
  html`<button type="button" class=${style} @click=${onPress}>${label}</button>`;

export const section = (id: string, title: string, lead: string, body: unknown): Markup =>
  html`<section id=${id} aria-labelledby="${id}:title">
    <h2 id="${id}:title">${title}</h2>
    ${lead ? html`<p class="hint">${lead}</p>` : nothing}
    <div class="fields">${body}</div>
  </section>`;

/** What few campaigns need. It opens by itself where something in it is wrong. */
export function folded(page: Page, title: string, body: () => unknown): Markup {
  const placed = page.placed.length;
  const content = body();
  return html`<details .open=${page.placed.length > placed ? live(true) : noChange}>
    <summary>${title}</summary>
    <div class="fields">${content}</div>
  </details>`;
}

/** A button that opens a choice of things to add. */
export function menu(label: string, groups: [name: string, add: () => void][][]): Markup {
  const choose =
    (add: () => void) =>
    (event: Event): void => {
      (event.target as Element).closest('details')!.open = false;
      add();
    };
  return html`<details class="menu">
    <summary>＋ ${label}</summary>
    ${groups.map((group) => html`<div class="row">${group.map(([name, add]) => html`<button type="button" @click=${choose(add)}>${name}</button>`)}</div>`)}
  </details>`;
}

/** A titled box around one thing, with its own buttons and whatever is wrong with it that no field has shown. */
export function card(place: Place, title: string, body: unknown, tools: unknown): Markup {
  return html`<div class="card" id="${place.id}:box" role="group" aria-label=${title}>
    <div class="card-head">
      <h3>${title}</h3>
      ${tools}
    </div>
    ${renderFindings(place.takeFindings(title))}
    <div class="fields">${body}</div>
  </div>`;
}

export interface ListOptions<T> {
  name: string;
  item: (place: Place<T>, index: number) => unknown;
  /** With one, each item is a card. Otherwise it is a line. */
  title?: (item: T, index: number) => string;
  /** A new item, or the list with one. Without it, the caller offers its own way to add. */
  add?: (items: T[]) => T[];
  /** The last of these cannot be removed. */
  keepsOne?: boolean;
  isOrdered?: boolean;
}

export function list<T>(place: Place, { name, item, title, add, keepsOne, isOrdered }: ListOptions<T>): Markup {
  const items = (place.value as T[] | undefined) ?? [];
  const rows = items.map((value, index) => {
    const here = place.at<T>(index);
    const body = item(here, index);
    const moveUp = (): void => place.set(items.with(index, items[index - 1]!).with(index - 1, value));
    const tools = html`${isOrdered && index > 0 ? button('上へ', moveUp, 'quiet') : nothing}
    ${keepsOne && items.length === 1 ? nothing : html`<button type="button" class="quiet" aria-label="${title?.(value, index) ?? `${name}${index + 1}`}を削除" @click=${() => here.set(undefined)}>削除</button>`}`;
    return title
      ? card(here, title(value, index), body, tools)
      : html`<div class="line" id="${here.id}:box">
            <div class="fields">${body}</div>
            ${tools}
          </div>
          ${renderFindings(here.takeFindings(name))}`;
  });
  const addOne = (): void => {
    const longer = add!(items);
    place.set(longer, {
      focus: place.at(
        Math.max(
          0,
          longer.findLastIndex((one) => !items.includes(one)),
        ),
      ).id,
    });
  };
  return html`<div class="list" id=${place.id}>
    ${rows} ${renderFindings(place.takeFindings(name))}
    ${add ? html`<p>${button(`＋ ${name}を追加`, addOne)}</p>` : nothing}
  </div>`;
}

export const adding =
  <T>(make: () => NoInfer<T>) =>
  (items: T[]): T[] => [...items, make()];

/** With nothing to `accept`, it picks a folder. */
export function filePicker(id: string, label: string, accept: string, take: (files: File[]) => unknown): Markup {
  const onChange = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    const files = [...input.files!];
    // Otherwise the same file could not be chosen twice in a row.
    input.value = '';
    if (files.length > 0) take(files);
  };
  return html`<label class="picker"
    >${label}<input id=${id} type="file" accept=${accept} ?webkitdirectory=${!accept} @change=${onChange}
  /></label>`;
}
