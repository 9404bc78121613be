import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { attempt, InputError } from '../../basics/input-error.js';
import { validate } from '../../basics/validate.js';
import type { Shape } from '../../basics/value-schemas.js';
import { checkText, type PlacedIssue } from '../../files/check.js';
import type { Document } from '../../files/document.js';
import { parseJson } from '../../files/json.js';
import type { Markup } from '../../widget/view.js';
import { download } from '../download.js';
import { isAnothersId, withTiesMoved } from '../editing/ids.js';
import { withValue } from '../editing/paths.js';
import { withPricesAdopted, withProgramAdopted } from '../project/adopt.js';
import { fileOf } from '../project/built.js';
import type { Finding } from '../project/finding.js';
import type { Draft, Project } from '../project/project.js';
import { renderFindings } from './fields.js';
import { button } from './layout.js';
import { Place } from './place.js';

/** The text becomes the draft's data once it has the format's shape. Until then it is kept as it is. */
function withJson<T extends Document>(project: Project, { path }: Place, json: string, schema: Shape<T>): Project {
  const data: Document | InputError = attempt(() => validate(schema, parseJson(json)));
  if (data instanceof InputError) return withValue(project, [...path, 'json'], json);
  if (!('id' in data)) return withPricesAdopted(project, data);
  const index = path[1] as number;
  const tied = isAnothersId(project, index, data.id) ? project : withTiesMoved(project, index, [data.id]);
  return withProgramAdopted(tied, index, data);
}

/** The file itself, for those who want it. Here problems have their lines and paths. */
export function renderJson<T extends Document>(place: Place<Draft<T>>, schema: Shape<T>): Markup {
  const { page, value: draft } = place;
  const id = `${place.id}.json`;
  const text =
    page.typing?.field === id ? page.typing.text : (draft.json ?? JSON.stringify(fileOf(draft.data), null, 2));
  const { issues, warnings } = checkText(text);
  const finding = ({ place: where, path, messageJa }: PlacedIssue): Finding => ({
    path,
    message: [where && `${where.line}行目`, path, messageJa].filter(Boolean).join('：'),
  });
  const onInput = (event: Event): void => {
    const typed = (event.target as HTMLTextAreaElement).value;
    page.edit((project) => withJson(project, place, typed, schema), { field: id, text: typed });
  };
  place.takeFindings('JSON');
  return html`<section>
    <div class="field text">
      <label for=${id}>JSON</label
      ><textarea id=${id} class="json" rows="28" spellcheck="false" .value=${live(text)} @input=${onInput}></textarea>
    </div>
    ${renderFindings([...issues.map(finding), ...warnings.map((found) => ({ ...finding(found), isWarning: true }))])}
    <div class="row">
      ${draft.json === undefined ? nothing : button('JSONの編集を取り消して、フォームに戻る', () => place.set({ data: draft.data }))}
      ${button('このファイルを保存', () => download(`${'id' in draft.data ? draft.data.id : 'prices'}.json`, text))}
    </div>
  </section>`;
}
