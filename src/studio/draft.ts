import { applyEdits, type JSONPath, modify } from 'jsonc-parser';
import { dayIn, dayOfMonth, yearOf } from '../basics/calendar.js';

/** The text is the draft. The form edits it in place, so whatever else was typed there survives. */
export const withValue = (text: string, path: JSONPath, value: unknown): string =>
  applyEdits(text, modify(text, path, value, { formattingOptions: { insertSpaces: true, tabSize: 2 } }));

export const pathOf = (dotted: string, data: unknown): JSONPath => {
  let node = data;
  return dotted.split('.').map((key) => {
    const step = Array.isArray(node) ? Number(key) : key;
    node = (node as Record<string, unknown> | undefined)?.[key];
    return step;
  });
};

export const valueAt = (data: unknown, dotted: string): unknown =>
  dotted.split('.').reduce((node, key) => (node as Record<string, unknown> | undefined)?.[key], data);

/** Moves every day and month, in values and keys alike. 29 February becomes the 28th in a common year. */
export const shiftedByYears = (text: string, years: number): string =>
  text.replace(/"(\d{4}-\d\d(-\d\d)?)"/g, (_, date: string, hasDay?: string) => {
    const month = `${yearOf(date) + years}${date.slice(4, 7)}`;
    return `"${hasDay ? dayIn(month, dayOfMonth(date)) : month}"`;
  });
