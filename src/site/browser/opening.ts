import { html, type LitElement, nothing, render } from 'lit';
import type { Markup } from '../../widget/view.js';
import { phrased } from '../../widget/wording/phrases.js';
import type { Example, Opening } from './shared.js';

// Styles are set as properties, which a Content Security Policy allows.
const ROW = 'display:flex;flex-wrap:wrap;align-items:center;gap:.75em 2em;margin-top:.75em';
const CARD = 'flex:1 1 18em;max-width:34em;padding:.6em .9em;border-radius:var(--radius);background:var(--paper)';
const PICTURE = 'flex:1 1 18em;min-width:0;width:100%;aspect-ratio:3;object-fit:cover;border-radius:var(--radius)';

const renderExample = ({ label, lead, figure, isSaving, grounds }: Example): Markup =>
  html`<div data-example .style=${CARD}>
    <p class="muted">${label}</p>
    <p class="small">${phrased(lead)}</p>
    <p class=${isSaving ? 'gain' : ''} .style=${'font-size:1.5em;font-weight:700;line-height:1.3'}>
      ${phrased(figure)}
    </p>
    <p class="muted" .style=${'margin-top:.2em;font-size:.75em'}>${grounds}</p>
  </div>`;

/** Puts the site's example and picture under the quote's heading, if that is on screen. The example is Japanese. */
export function drawOpening(screen: ParentNode, { example, picture }: Opening): void {
  const heading = screen.querySelector<HTMLElement>('.opening');
  if (!heading) return;
  const shown = heading.closest('[lang=en]') ? undefined : example;
  render(
    shown || picture
      ? html`<div .style=${ROW}>
          ${shown ? renderExample(shown) : nothing}
          ${picture ? html`<img src=${picture} alt="" .style=${PICTURE} />` : nothing}
        </div>`
      : nothing,
    heading,
  );
}

const openings = new WeakMap<LitElement, Opening>();

/** The same after each of a widget's updates. */
export function keepOpening(widget: LitElement, opening: Opening): void {
  if (!openings.has(widget))
    widget.addController({ hostUpdated: () => drawOpening(widget.renderRoot, openings.get(widget)!) });
  openings.set(widget, opening);
  widget.requestUpdate();
}
