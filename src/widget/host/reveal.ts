import { HEADING } from '../view.js';

/** Moves focus to an element, and brings it into sight with what belongs above it, scrolling no more than it must. */
export function reveal(target: HTMLElement): void {
  target.focus({ preventScroll: true });
  const screen = target.matches(HEADING) ? target.closest('.journey, .quote.full-width') : null;
  if (screen) {
    const { top } = screen.getBoundingClientRect();
    const { bottom } = (target.closest('.summary, .hero, .question') ?? target).getBoundingClientRect();
    if (top < 0 || bottom > target.ownerDocument.defaultView!.innerHeight) screen.scrollIntoView({ block: 'start' });
  }
  // A fold on the tablet goes to the top of its own pane, and the questions beside it stay where they are.
  const pane = target.matches('.showing [id^=fold-]') && target.closest('.showing')!;
  if (pane && pane.scrollHeight > pane.clientHeight)
    pane.scrollTop += target.getBoundingClientRect().top - pane.getBoundingClientRect().top;
  else target.scrollIntoView({ block: pane ? 'start' : 'nearest' });
}

/** Back to the top of the element, or of the page where only a little of it comes before. */
export function scrollToStart(host: HTMLElement): void {
  const view = host.ownerDocument.defaultView!;
  // The bar has left its place by as much as has scrolled out of sight, under the page's header too.
  const barTop = host.shadowRoot!.querySelector('.bar')?.getBoundingClientRect().top ?? 0;
  if (host.getBoundingClientRect().top < barTop - 1)
    host.shadowRoot!.querySelector('.screen')?.scrollIntoView({ behavior: 'instant' });
  if (host.getBoundingClientRect().top + view.scrollY < view.innerHeight / 3)
    view.scrollTo({ top: 0, behavior: 'instant' });
}
