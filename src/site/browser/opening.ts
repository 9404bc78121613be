import { html, type LitElement, nothing, render } from 'lit';
import { remembering } from '../../basics/records.js';
import type { Markup } from '../../widget/view.js';
import { phrased } from '../../widget/wording/phrases.js';
import type { Example, Opening } from './shared.js';

// Styles are set as properties, which a Content Security Policy allows.
const ROW = 'display:flex;flex-wrap:wrap;align-items:center;gap:.75em 2em;margin-top:.75em';
const CARD = 'flex:1 1 18em;max-width:34em;padding:.6em .9em;border-radius:var(--radius);background:var(--paper)';
const PICTURE = 'flex:1 1 18em;min-width:0;width:100%;aspect-ratio:3;object-fit:cover;border-radius:var(--radius)';

const renderExample = ({ label, lead, figure, after, isSaving, grounds }: Example): Markup =>
  html`<div data-example .style=${CARD}>
    <p class="muted">${label}</p>
    <p class="small">${phrased(lead)}</p>
    <p class=${isSaving ? 'gain' : ''} .style=${'font-weight:700;line-height:1.3'}>
      <span .style=${'font-size:1.6em'}>${figure}</span>${phrased(after)}
    </p>
    <p class="muted" .style=${'margin-top:.2em;font-size:.75em'}>${grounds}</p>
  </div>`;

function boxOf({ example, picture }: Opening): HTMLElement {
  const box = document.createElement('div');
  box.style.cssText = example || picture ? ROW : '';
  box.dataset.opening = '';
  render(
    [
      example ? renderExample(example) : nothing,
      picture ? html`<img src=${picture} alt="" .style=${PICTURE} />` : nothing,
    ],
    box,
  );
  return box;
}

const boxesOf = remembering((opening: Opening) => ({ ja: boxOf(opening), en: boxOf({ picture: opening.picture }) }));

/**
 * Puts the site's example and picture under the quote's heading, if that is on screen. The example is Japanese. The box
 * is drawn apart and put in whole, since each update of the widget undoes what others have changed in it.
 */
export function drawOpening(screen: ParentNode, opening: Opening): void {
  const heading = screen.querySelector('.opening');
  if (!heading) return;
  const box = boxesOf(opening)[heading.closest('[lang=en]') ? 'en' : 'ja'];
  for (const old of heading.querySelectorAll('[data-opening]')) if (old !== box) old.remove();
  if (box.parentNode !== heading) heading.append(box);
}

const openings = new WeakMap<LitElement, Opening>();

/** The same after each of a widget's updates. */
export function keepOpening(widget: LitElement, opening: Opening): void {
  if (!openings.has(widget))
    widget.addController({ hostUpdated: () => drawOpening(widget.renderRoot, openings.get(widget)!) });
  openings.set(widget, opening);
  widget.requestUpdate();
}
