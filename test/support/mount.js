import '../../src/index.ts';
import { drive } from './driver.js';
import { household, OPEN_ON } from './households.js';

afterEach(() => {
  for (const element of document.querySelectorAll('denki-savings')) element.remove();
  history.replaceState(null, '', location.pathname + location.search);
});

/** A widget with these properties. `events` collects all that it sends. */
export async function mount(properties = {}) {
  const element = Object.assign(document.createElement('denki-savings'), { lang: 'ja', ...properties });
  const events = [];
  for (const name of ['started', 'step', 'result', 'quote', 'apply', 'reset']) {
    element.addEventListener(`denki-${name}`, ({ detail, bubbles, composed }) =>
      events.push({ name, detail, bubbles, composed }),
    );
  }
  document.body.append(element);
  const driver = drive(element);
  await driver.settle();
  return { ...driver, events, result: () => events.findLast(({ name }) => name === 'result')?.detail };
}

/** One program, on a day when it is open. */
export const mountProgram = (id, properties) => mount({ programs: id, asOf: OPEN_ON[id], ...properties });

/** The same, with its usual household filled in. */
export const mountFilled = (id, answers, rest, properties) =>
  mountProgram(id, { inputs: { [id]: household(id, answers, rest) }, ...properties });

/** The text that would go on paper. */
export function printed({ find }) {
  dispatchEvent(new Event('beforeprint'));
  const { textContent } = find('.print-only');
  dispatchEvent(new Event('afterprint'));
  return textContent;
}
