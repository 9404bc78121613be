import { html, nothing } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { styleMap } from 'lit/directives/style-map.js';
import type { Day } from '../../basics/calendar.js';
import { remembering } from '../../basics/records.js';
import type { Program } from '../../format/program.js';
import type { PriceFile } from '../../prices/price-file.js';
import { keepOpening } from '../../site/browser/opening.js';
import type { Example } from '../../site/browser/shared.js';
import { contextOf } from '../../site/edition.js';
import { exampleOf } from '../../site/example.js';
import { plansToQuote, settingsOf, startsWithHome } from '../../site/offer.js';
import type { Site } from '../../site/site.js';
import type { DenkiSavings } from '../../widget/denki-savings.js';
import type { Markup } from '../../widget/view.js';
import { COLOUR_PATTERN } from '../project/contrast.js';

const examplesAt = remembering<PriceFile, Map<string, Example | undefined>>(() => new Map());

/** A quote takes too long to work out at each keystroke. */
function exampleFor(site: Site): Example | undefined {
  const known = examplesAt(site.prices);
  const key = [site.today, site.programs.length, ...plansToQuote(site)].join();
  if (!known.has(key)) known.set(key, exampleOf(contextOf(site)));
  return known.get(key);
}

const whole = (colour = ''): string | undefined => (COLOUR_PATTERN.test(colour) ? colour : undefined);

/** The customers' page, or the first of `only` by itself. The rest of those are offered so that its result can name them. */
export function renderSite(site: Site, asOf: Day, only?: Program[]): Markup {
  const campaign = only?.[0];
  const { name, logo, picture, contact, colour, savingColour } = site.company;
  function give(element?: Element): void {
    if (!element) return;
    const alone = campaign && { view: 'campaigns', programs: only.map(({ id }) => id) };
    const widget = element as DenkiSavings;
    const offeredBefore = `${widget.programs}`;
    Object.assign(widget, settingsOf(site), alone);
    // Among several, it is opened past the cards, with the answers that it has.
    if (only?.[1] && offeredBefore !== `${widget.programs}`) {
      const { answers = {} } = widget.inputs[campaign!.id] ?? {};
      widget.reset();
      widget.inputs = { [campaign!.id]: { answers } };
    }
    keepOpening(widget, !campaign && startsWithHome(site) ? { picture, example: exampleFor(site) } : {});
  }
  return html`<div class="site">
    ${campaign ? nothing : html`<p class="site-edge">${logo ? html`<img src=${logo} alt=${name} />` : html`<b>${name}</b>`}</p>`}
    <denki-savings
      data-offers
      style=${styleMap({ '--denki-accent': whole(colour), '--denki-saving': whole(savingColour) })}
      .data=${[...site.programs, site.prices]}
      .asOf=${asOf}
      ${ref(give)}
    ></denki-savings>
    ${contact && !campaign ? html`<p class="site-edge"><b>お問い合わせ</b><br />${contact}</p>` : nothing}
  </div>`;
}
