import { HEADING } from '../view.js';

/** Moves focus to an element, and brings it into sight with what belongs above it, scrolling no more than it must. */
export function reveal(target: HTMLElement): void {
  target.focus({ preventScroll: true });
  const screen = target.matches(HEADING) ? target.closest('.journey') : null;
  if (screen) {
    const { top } = screen.getBoundingClientRect();
    const { bottom } = (target.closest('.summary, .question') ?? target).getBoundingClientRect();
    if (top < 0 || bottom > innerHeight) screen.scrollIntoView({ block: 'start' });
  }
  target.scrollIntoView({ block: 'nearest' });
}
