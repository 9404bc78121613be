import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { attempt, InputError, type Issue } from '../basics/input-error.js';
import { valueAt } from './draft.js';
import { type Entry, type Group, parseEntry } from './form-model.js';

export interface FormState {
  groups: Group[];
  data: unknown;
  /** Text as typed, by path. */
  typed: Map<string, string>;
  issues: Issue[];
  onType: (entry: Entry, text: string) => void;
  /** Adds a list item, or with no value deletes one. */
  onRestructure: (path: string, value?: unknown) => void;
}

function renderEntry(entry: Entry, { data, typed, issues, onType }: FormState): TemplateResult {
  const { path, label, kind } = entry;
  const text = typed.get(path) ?? [valueAt(data, path) ?? []].flat().join('、');
  const parsed = attempt(() => parseEntry(entry, text));
  const [problem] =
    parsed instanceof InputError ? parsed.issues : issues.filter((issue) => `${issue.path}.`.startsWith(`${path}.`));
  return html`<div class="entry ${kind}">
    <label for=${path}>${label}</label>
    <input
      id=${path}
      autocomplete="off"
      aria-invalid=${Boolean(problem)}
      aria-describedby="${path}-problem"
      .value=${live(text)}
      @input=${(event: Event) => onType(entry, (event.target as HTMLInputElement).value)}
    />
    <p class="problem" id="${path}-problem">${problem?.messageJa}</p>
  </div>`;
}

export const renderForm = (state: FormState): TemplateResult[] =>
  state.groups.map(
    ({ title, hint, rows, adds }) =>
      html`<fieldset>
        <legend>${title}</legend>
        ${hint ? html`<p class="hint">${hint}</p>` : nothing}
        ${rows.map(
          ({ entries, removes }) =>
            html`<div class="entries">
              ${repeat(
                entries,
                ({ path }) => path,
                (entry) => renderEntry(entry, state),
              )}
              ${removes ? html`<button class="remove" data-removes=${removes} @click=${() => state.onRestructure(removes)}>削除</button>` : nothing}
            </div>`,
        )}
        ${adds ? html`<button @click=${() => state.onRestructure(adds.path, adds.value)}>${adds.label}</button>` : nothing}
      </fieldset>`,
  );
