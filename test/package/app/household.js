export const program = 'nanto-chiiki-ouen';
export const asOf = '2026-04-20';
export const input = {
  answers: { plan: 'nanto-akari-b', amperes: 30, cooperator: 'current', otherSupportPlans: 0, hadThisDiscount: false },
  readingDay: 10,
};
