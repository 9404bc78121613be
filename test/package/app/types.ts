import 'denki-savings';
import { evaluate, programs } from 'denki-savings/engine';

export const total: string | null = evaluate(programs['nanto-chiiki-ouen'], { readingDay: 10 }).total;

const widget = document.createElement('denki-savings');
widget.addEventListener('denki-result', ({ detail }) => detail.eligibility satisfies string);
// @ts-expect-error There is no such mode.
widget.mode = 'kiosk';
