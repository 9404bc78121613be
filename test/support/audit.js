import 'axe-core/axe.min.js';
import { expect } from 'chai';

const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
const TARGETS = 'button, a, label.choice, [type=text], select, summary';

const startOf = (node) => node.outerHTML.replace(/<!--.*?-->|\s{2,}/g, '').slice(0, 120);

/** What is wider than the widget, or whose text runs out of its own box. */
export function overflowing(widget) {
  const edge = widget.element.getBoundingClientRect().right + 0.5;
  const isCut = (node) =>
    !node.matches('input, select') && node.clientWidth > 0 && node.scrollWidth > node.clientWidth + 1;
  return widget
    .all('*:not(.unseen, .unseen *, .strut)')
    .filter((node) => node.getBoundingClientRect().right > edge || (node instanceof HTMLElement && isCut(node)))
    .map(startOf);
}

/** No axe violation, no target under 44 px, and nothing that overflows, at this width. */
export async function audit(widget, width = 320) {
  widget.element.style.width = `${width}px`;
  // Scrolled, a pinned bar half covers whatever is under it.
  scrollTo(0, 0);
  const { violations } = await window.axe.run(widget.element, { runOnly: WCAG, resultTypes: ['violations'] });
  const isSmall = (node) => {
    const box = node.getBoundingClientRect();
    return Math.min(box.width, box.height) < 43.5;
  };
  expect([
    ...violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    ...widget
      .all(TARGETS)
      .filter(isSmall)
      .map((node) => `small: ${startOf(node)}`),
    ...overflowing(widget).map((html) => `overflows: ${html}`),
  ]).to.eql([]);
}
