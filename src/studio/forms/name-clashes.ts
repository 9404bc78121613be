import { html } from 'lit';
import type { Markup } from '../../widget/view.js';
import type { NameClash } from '../project/name-clashes.js';
import { button, section } from './layout.js';
import type { Place } from './place.js';

/** Asks about each id in this file that has another name elsewhere. */
export function renderNameClashes(file: Place, clashes: NameClash[]): Markup[] {
  const { page } = file;
  const place = file.at('clash');
  place.takeFindings('確認');
  return clashes
    .filter(({ path }) => path.join('.') === file.id)
    .map(({ kind, here, elsewhere, asSame, asDifferent }, index) =>
      section(
        index > 0 ? `${place.id}${index}` : place.id,
        `「${here}」と「${elsewhere}」は、同じ${kind}ですか？`,
        `開いたファイルでは、同じ${kind}として扱われています。`,
        html`<div class="row">
          ${button(`同じ${kind}です（「${elsewhere}」にそろえる）`, () => page.edit(asSame))}
          ${button(`別の${kind}です`, () => page.edit(asDifferent))}
        </div>`,
      ),
    );
}
