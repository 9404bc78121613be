import { formatDay } from '../../basics/language.js';
import type { assumed as japanese } from './ja.js';

export const assumed: typeof japanese = {
  'agreed-too-early': 'The agreed period starts before this discount existed. The terms do not allow that.',
  'agreed-overlaps':
    'The agreed period overlaps a discount that cannot be combined with this one. The terms do not allow that.',
  'applied-on': (day) => `Application date: ${formatDay(day, 'en')}`,
  'applied-in-window': 'Application date: not known, and taken to be within the window',
  'start-day': (day) => `Discount contract date: ${formatDay(day, 'en')}`,
  'start-unknown': 'Start date: not known yet, so we use the earliest',
  'period-unknown': 'Discount period: not known yet, so we allow for each one',
  'reading-day-unknown': 'Meter reading day: not known, shown as about the 15th',
  'usual-reading-day': 'Meter reading day: the same each month, though it can move by a few days',
  'agreed-ignored': 'The period of this discount cannot be changed, so we use the usual one.',
  'typical-bill': 'Months with no bill of their own: the same as the bill you gave',
  'some-use': 'The discount is halved in a month when you use no electricity.',
  truncated: 'Fractions of a sen: dropped',
  'whole-units': 'Fractions of a point or a yen: dropped',
  'inside-bill': 'Your bills already include this. It does not come off them a second time.',
  'part-bill': 'Where only part of a month is covered, the figure is an estimate by days.',
  'late-start': 'Days before your supply or plan starts are not discounted.',
  'supply-ends': 'The day your supply ends: not billed',
  'limit-unchecked': 'If a bill is smaller than the discount, the discount shrinks too.',
  'no-rate': 'Some months have no rate, so the total is not certain.',
};
