import { render } from 'lit';
import { type Context, newInterview } from '../interview/state/state.js';
import { cardStyles } from '../widget/customer/cards.styles.js';
import { baseStyles } from '../widget/denki-savings.styles.js';
import { renderQuote, styles as quoteStyles } from '../widget/quote/quote.js';
import { drawOpening } from './browser/opening.js';
import type { Opening } from './browser/shared.js';
import type { Company } from './company.js';
import { shadowRootOf, standingOf } from './first-screen.js';
import { applyUrlOf, textsOf } from './offer.js';
import { quotingFor } from './still-view.js';

/** The quote's first screen as plain HTML. The widget's own templates draw it, so that nothing moves when it takes over. */
export function firstQuestion(company: Company, context: Context, opening: Opening): string {
  const screen = document.createElement('div');
  const view = quotingFor(context, newInterview(), { texts: textsOf(company), applyUrl: applyUrlOf(company) });
  render(renderQuote(view), screen);
  drawOpening(screen, opening);
  screen.querySelectorAll<HTMLElement>('.question button').forEach((button, at) => (button.dataset.tap = `:${at}`));
  for (const button of screen.querySelectorAll<HTMLElement>('[data-program]')) {
    const program = context.programs.find(({ id }) => id === button.dataset.program)!;
    button.dataset.tap = program.id;
    // The page is read on later days, when 受付中 may no longer be so.
    button.parentElement!.querySelector('.standing')!.outerHTML = standingOf(program);
  }
  return shadowRootOf(
    [baseStyles, cardStyles, ...quoteStyles],
    screen.innerHTML.replace(/<!--.*?-->/g, '').replace(/\n\s+/g, '\n'),
  );
}
