import type { Day, Month } from '../../basics/calendar.js';
import { withCommas } from '../../basics/commas.js';
import { formatDay, formatMonth, type Text, textIn } from '../../basics/language.js';
import { assumed } from '../../engine/words/en.js';
import type { AnswerValue } from '../../format/input.js';
import type { Question } from '../../format/program.js';
import { labelsOf } from '../../format/questions.js';
import { LARGEST_HOUSEHOLD } from '../../home/household-use.js';
import type { Months } from '../../prices/months.js';
import type { Origin, Substitute, words as japanese } from './ja.js';

const persons = (count: number): string => (count === 1 ? '1 person' : `${count} people`);
const say = (text: Text): string => textIn(text, 'en');
const bill = (month: Month): string => formatMonth(month, 'en');
export const billMonths = ({ first, last }: Months): string =>
  last ? [...new Set([first, last])].map(bill).join(' – ') : `from ${bill(first)}`;

const STANDINGS = {
  official: 'as officially published',
  secondary: 'as published by a third party',
  inferred: 'inferred from published figures',
};
export const origin = ({ standing, source }: Origin): string =>
  STANDINGS[standing] + (source ? ` (${say(source)})` : '');
const whose = ({ name, area }: Substitute): string => (area ? `the ${say(area)} area’s ` : '') + say(name);
const UNITS = { amperes: 'A', kva: 'kVA', kw: 'kW' };

function answer(question: Question, value: AnswerValue): string {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (question.type === 'birth-dates') return `${(value as Day[]).length} who qualify`;
  if (question.type === 'date') return value === 'none' ? say(question.none!) : formatDay(value as Day, 'en');
  return labelsOf(question, value).map(say).join(', ') || 'None';
}

const cautions = {
  'odd-total': 'The total is too small for that usage. Check that the two are not swapped.',
  unused: (month: Month, hasMore: boolean) =>
    `Not used to estimate other months, being nearly empty or perhaps short: ${bill(month)}${hasMore ? ' and others' : ''}.`,
  'readings-filled': (month: Month, hasMore: boolean) =>
    `Gaps in the readings for ${bill(month)}${hasMore ? ' and other bills' : ''} are filled from the same month’s other days.`,
  'readings-missing': (month: Month, hasMore: boolean) =>
    `The readings for ${bill(month)}${hasMore ? ' and other bills' : ''} are not used, as more than half are missing.`,
  'empty-home': 'Assumes that the home goes on using no electricity.',
};
const wholeBill = (month: Month): string => `The ${bill(month)} bill is taken as a whole month’s.`;
const planTaken = (name: Text): string => `Assumes that your plan is “${say(name)}”.`;
const FROM_ENERGY = 'Usage is worked back from the energy charge.';

export const words: typeof japanese = {
  bases: {
    ...cautions,
    nothing: ({ low, likely, high }) =>
      `Usage: the average for ${persons(likely)}${low < high ? `, in a range from ${low} to ${high}${high < LARGEST_HOUSEHOLD ? '' : ' or more'}` : ''} (from an extract of Ministry of the Environment statistics, FY2023)`,
    household: (people) =>
      `Usage: the average for a household of ${people} (from an extract of Ministry of the Environment statistics, FY2023)`,
    'rough-bill': (amount, isAsPaid) =>
      `Usage: worked back from a bill of ¥${withCommas(amount)} ${isAsPaid ? 'as paid' : 'before the discount'}`,
    'from-energy': FROM_ENERGY,
    'whole-bill': wholeBill,
    'short-bill': (month) =>
      `The ${bill(month)} bill is a short one, so we scale it to a whole month to estimate the others`,
    spread: (standing) => `Usage by month: follows the seasons (${STANDINGS[standing]})`,
    band: 'The range holds about 8 homes in 10. It is not for homes with solar panels.',
    area: (name) => `Area: taken as ${say(name)}`,
    'no-area': 'Area: not known, so usage, seasons and prices are averages for the whole country',
    plan: planTaken,
    'stand-in': (prices) => `Unit prices: the plan’s own are not known, so we use ${whose(prices)} (${origin(prices)})`,
    'stand-in-basic': (prices) =>
      `Basic charge: the plan’s own is not known, so we use ${whose(prices)} (${origin(prices)}; 1 kVA taken as 10 A)`,
    size: (unit, { low, likely, high }) =>
      `Contract size: we use ${likely} ${UNITS[unit]}, in a range from ${low} to ${high}`,
    'usual-yen': (label, { low, likely, high }) =>
      `“${say(label)}”: not answered, so we use ${withCommas(`¥${likely}, in a range from ¥${low} to ¥${high}`)}`,
    'usual-start': (label, day, months) =>
      `“${say(label)}”: not answered, so we use ${formatDay(day, 'en')}. The range allows for a start in the next ${months} months or so`,
    'in-window': (day) =>
      `Application date: not known, so we use ${formatDay(day, 'en')}. The range covers the whole window`,
    'fuel-guessed': 'The bill’s fuel adjustment or surcharge is not known, so we estimate it and widen the range.',
    'from-total':
      'Amount discounted: your total less the surcharge and fuel adjustment, which can be out by under 1 yen',
    'from-kwh': 'Bills: worked out from the usage you gave and the unit prices',
    filled: (question, value) => `“${say(question.label)}”: we suppose “${answer(question, value)}”`,
    amperes: (amperes) => `We take your contract as ${amperes} amps.`,
    'starts-in-time':
      'Your supply and plan start: by the first discounted day. If later, the days before get no discount',
    region: (factor, standing) => `Usage in your area: ${factor} times the national average (${STANDINGS[standing]})`,
    tariff: (months, from) => `Unit prices (${billMonths(months)}): ${origin(from)}`,
    'other-months': (month) => `Months whose unit prices are not known: we use those of ${bill(month)}`,
    rider: (standing) => `Add-on prices: ${STANDINGS[standing]}`,
    'no-rider': 'Add-ons whose price is not known are left out.',
    fuel: (standing, isOwn) =>
      `Fuel adjustment (燃料費調整): the ${isOwn ? 'plan' : 'area'}’s for each month (${STANDINGS[standing]})`,
    'no-fuel': (month, standing, isOwn) =>
      `Months whose fuel adjustment (燃料費調整) is not known: the ${isOwn ? 'plan' : 'area'}’s for ${bill(month)} (${STANDINGS[standing]}), corrected for the government’s support`,
    'country-fuel': 'Your area’s fuel adjustment is not known, so we use the national average.',
    surcharge: (standing) => `Renewable surcharge (再エネ賦課金): ${STANDINGS[standing]}`,
    borrowed: (month) => `Surcharge after ${bill(month)}: not yet set, so we keep the same rate`,
    'even-use': 'Use by time of day: by each band’s hours, or in equal shares where those are not known',
    revision: (month) =>
      `The ${bill(month)} bill straddles a price revision: we use the new prices, in a range that reaches the old`,
    'by-days': 'Days in each bill: from your reading day, or the 15th where that is not known',
    'no-adjustment': 'Fuel adjustment (燃料費調整): this plan has none. The government’s support still comes off',
    'added-carried': (name, month) => `Months whose ${say(name)} is not known: we use that of ${bill(month)}`,
    'day-shape': (night) => `Use by time of day: a typical day, with ${night}% of it from 23:00 to 07:00`,
    'night-window': 'The bands’ clock times are not known, so we take the cheapest to be centred on 03:00',
    'half-basic': 'Basic charge in a month with no use: half',
    'same-bill': 'Bills after the change: as you gave them',
    ...assumed,
  },
  caveats: {
    ...cautions,
    'no-rate': 'Some months have no rate yet.',
    nothing: ({ likely }) => `A guide, from the average use for ${persons(likely)}.`,
    household: 'A guide, from average use.',
    'rough-bill': 'A guide, from your rough bill.',
    'from-energy': FROM_ENERGY,
    spread: 'Use in each month is estimated from the season.',
    'whole-bill': wholeBill,
    'no-area': 'Your area is not known, so this uses averages for the whole country.',
    plan: planTaken,
    'stand-in': (prices) => `Priced on ${whose(prices)} as a stand-in.`,
    'stand-in-basic': (prices) => `Uses the basic charge of ${whose(prices)} as a stand-in.`,
    size: (unit, { low, high }) => `Allows for a contract of ${low} to ${high} ${UNITS[unit]}.`,
    'usual-yen': (_, { low, high }) => `Allows ${withCommas(`¥${low} to ¥${high}`)} for the amount not given.`,
    'usual-start': 'The range allows for a later start.',
    'in-window': 'The range allows for any day of applying.',
    'fuel-guessed': 'The range allows for an unknown fuel adjustment or surcharge.',
    'other-months': (month) => `Unit prices are those of ${bill(month)}.`,
    revision: (month) => `The ${bill(month)} bill straddles a price revision, so it has a range.`,
    'day-shape': (night) => `Assumes that ${night}% of your use is from 23:00 to 07:00.`,
    'from-total': 'Worked back from your bill’s total.',
    'from-kwh': 'Worked out from the usage you gave.',
    'typical-bill': 'Assumes the bill you gave for months without their own.',
    'part-bill': 'Part months are estimated by days.',
  },
};
