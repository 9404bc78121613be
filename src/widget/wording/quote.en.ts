import { withCommas } from '../../basics/commas.js';
import { englishMonth } from '../../basics/language.js';
import { notes } from '../../quote/words/en.js';
import type { QuoteStrings } from './quote.ja.js';

export const quoteEn: QuoteStrings = {
  notes,
  heading: 'How much could your home save in a year?',
  lead: 'Find out in a few taps.',
  cannotQuote: 'The quote cannot be shown',
  campaigns: 'Discounts and campaigns',
  fromBill: 'I have a bill to hand',
  byMonth: 'Enter usage month by month',
  seeResult: 'See my quote',
  ask: {
    presentPlan: 'Which plan are you on now?',
    otherRetailer: 'Another company or plan',
    otherPlan: 'Another plan',
    ticks: 'Tick all that apply',
    allElectric: 'All-electric home (オール電化)',
    yenAllElectric: 'In an all-electric home, the number of people says little about usage. A rough amount is enough.',
    night: 'Add night-time usage',
    months: 'How much did you use each month?',
    monthsHint: 'Fill in only the months you know.',
  },
  short: {
    prefecture: 'Prefecture',
    switching: 'Current plan',
    size: 'Contract size',
    people: 'Household',
    yen: 'Usual monthly bill',
    total: 'A recent bill',
    kwh: 'Usage by month',
    ticks: 'Also true of this home',
  },
  ofRetailer: (retailer, plan) => `${retailer}’s ${plan}`,
  utility: (area) => `${area} Electric`,
  usePerMonth: (kwh) => `about ${kwh} kWh a month`,
  roughBill: (amount) => `This estimate takes your bill to be ¥${withCommas(amount)} a month.`,
  answersJoin: ' · ',
  answerTo: (question) => `Your answer to “${question}”`,
  unanswered: 'Not answered',
  none: 'None',
  change: 'Change answers',
  changeOne: 'Change',
  sharpen: {
    usage: 'Enter a bill to narrow the range',
    'usage.switching.from': 'Compare with your own plan',
    'usage.size': 'Enter your contract size',
    'usage.nightShare': 'Enter the night-time usage on your bill',
    'answers.prefecture': 'Choose your prefecture',
  },

  recommended: 'Recommended',
  presentTag: 'Your plan',
  now: 'Now',
  leadIn(outcome, compared, isFirstYear) {
    const year = isFirstYear ? 'In the first year' : 'Over a year';
    const other = compared ?? 'your current plan';
    return {
      cheaper: `${year}, compared with ${other}, you save`,
      'likely-cheaper': `${year}, compared with ${other}, you are likely to save`,
      dearer: `${year}, compared with ${other}, you would pay`,
      'likely-dearer': `${year}, compared with ${other}, you are likely to pay`,
      same: `${year}, compared with ${other}, it costs`,
      unknown: `${year}, it would cost`,
    }[outcome];
  },
  around: {
    cheaper: ['about ¥', ''],
    'likely-cheaper': ['about ¥', ''],
    dearer: ['about ¥', ' more'],
    'likely-dearer': ['about ¥', ' more'],
    unknown: ['about ¥', ''],
  },
  aboutSame: 'about the same',
  undiscounted: 'your current plan without discounts',
  presentIsBest: 'Your current plan works out cheapest.',
  standardIsBest: (plan) => `${plan} works out cheapest.`,
  noPlan: 'None of the plans is open to this home',
  spread(outcome, monthly, low, high) {
    const mean = `That is about ¥${monthly} a month`;
    if (outcome === 'cheaper' || outcome === 'dearer')
      return low === high ? `${mean}.` : `${mean}, and between ¥${low} and ¥${high} a year depending on your usage.`;
    if (outcome === 'likely-cheaper') return `${mean}. Depending on your usage, it could cost more.`;
    return outcome === 'likely-dearer' ? `${mean}. Depending on your usage, it could cost less.` : '';
  },
  between: (dearer, cheaper) => `The range is from ¥${dearer} more to ¥${cheaper} less a year.`,
  onBill(bill, outcome, amount) {
    const would = outcome.startsWith('likely') ? 'would probably have been' : 'would have been';
    if (outcome === 'same') return `Your ${bill} bill would have been about the same.`;
    return `Your ${bill} bill ${would} ${amount} ${outcome.endsWith('cheaper') ? 'lower' : 'higher'}.`;
  },
  verdict: (outcome, amount) =>
    ({
      cheaper: `Save ${amount}`,
      'likely-cheaper': `Likely to save ${amount}`,
      dearer: `Costs ${amount} more`,
      'likely-dearer': `Likely to cost ${amount} more`,
      same: 'About the same',
      unknown: '',
    })[outcome],
  perYear: (amount) => `${amount} a year`,

  warning: {
    'fuel-moves': () => 'The fuel adjustment changes every month.',
    'cap-lost': (compared) =>
      `The fuel adjustment changes every month, and this plan has no cap on it. If fuel prices rise sharply, it can cost more than ${compared}.`,
    'cap-unknown': (compared) =>
      `The fuel adjustment changes every month. It is capped on ${compared}, so this plan can cost more if fuel prices rise sharply.`,
    'night-rate': () => 'This plan has no cheaper night rate.',
  },
  presentPlan: 'your current plan',
  onlyFor: (conditions) => `This plan has conditions: ${conditions}`,
  notWith: (name, rivals) => `${name} cannot be combined with ${rivals || 'other campaigns'}.`,
  apply: 'Apply for this plan',
  qrCaption: 'Scan to apply',
  carriesAnswers: 'The plan, the discounts and some of your answers are passed to the application page.',
  smallPrint: (bill, retailer = 'The retailer') =>
    `An estimate including tax, on prices up to ${bill}. ${retailer} decides what applies and what you pay.`,

  breakdown: (isSaving) => (isSaving ? 'Where the saving comes from' : 'Where the difference comes from'),
  planPart: 'The plan’s own prices',
  dearerBy: (amount) => `${amount} more`,
  eachMonth: (amount) => `${amount} a month`,
  monthlyMean: (amount) => `${amount} a month on average`,
  onOneBill: (bill) => `Off your ${bill} bill`,
  forBills: (count, last, first) => `for ${count} months (${first ? `${first} to` : 'until'} ${last})`,
  noEnd: 'with no end date',
  afterEnd: (names) => `After the end of ${names}`,
  secondYear: 'In the second year',
  fromLater: (bill) => `From ${bill}`,
  present: (amount, isYearly) => `${amount}${isYearly ? ' in the first year' : ''}`,
  rewardsApart: 'Points and gifts are on top of the figures above.',
  swapTo: (name) => `Try ${name} instead`,
  couldAdd: 'Other discounts you may get',
  check: 'Check',
  retailersCall: 'Ask us whether you qualify',

  chart: 'Month by month',
  billMonth: 'Bill',
  axis: (yen) => `¥${yen / 1000}k`,
  axisMonth: (month) => englishMonth(month)[0]!,
  plans: 'Compare plans',
  comparedWith: (plan) => `Each is compared with ${plan}.`,
  toApply: 'What you need to apply',
  assumptions: 'What this estimate assumes',
  seeCampaign: 'Conditions and dates',

  shared: (day) => `This quote was made on ${day}, from the answers of whoever made the link.`,
  recalculate: 'Recalculate for today',
  ownAnswers: 'Get my own quote',
  byCampaign: 'By discount',
  pricesOf: (bill) => `Prices up to ${bill}`,
  pricesOld: (bill) => `The prices have not been updated since ${bill}.`,
  notCounted: (field) => `“${field}” is unfinished, so it is not counted yet.`,
  proposal: 'Your electricity quote',
  sameYear: 'Later years use the same usage and prices.',
  restsOn: 'Assumptions',
};
