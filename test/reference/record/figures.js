// What the public API returns, as one short line of figures with no wording.
const isSome = (amount) => /[1-9]/.test(amount ?? '');
const isPoint = ({ low, high }) => low === high;
const short = (amount) => amount?.replace(/\.00$/, '') ?? '?';
const spread = (ends) => (isPoint(ends) ? [ends.likely] : [ends.low, ends.likely, ends.high]).map(short).join('~');
const outlookOf = ({ total, monthly }) => `${spread(total)} monthly ${spread(monthly)}`;
const lineOf = (...parts) => parts.flat().filter(Boolean).join('; ');

/** The first month, then each amount in turn. `300x2` is two bills alike. */
function monthsOf(rows, key) {
  const runs = [];
  for (const row of rows) {
    if (runs.at(-1)?.amount === row[key]) runs.at(-1).count++;
    else runs.push({ amount: row[key], count: 1 });
  }
  const amounts = runs.map(({ amount, count }) => short(amount) + (count > 1 ? `x${count}` : ''));
  return rows.length > 0 ? `from ${rows[0].month} ${amounts.join(' ')}` : '';
}

export function evaluated({ eligibility, estimated, total, remaining, period, months, rewards, clawback }) {
  return {
    isExact: !estimated && total !== null,
    hasFigure: isSome(total) || rewards.some((reward) => isSome(reward.total)),
    text: lineOf(
      eligibility,
      `yen ${short(total)} ${monthsOf(months, 'discount')}`.trim(),
      remaining !== total && `remaining ${short(remaining)}`,
      period && `period ${period.from} ${period.to}`,
      rewards.map((reward) => `${reward.kind} ${short(reward.total)} ${monthsOf(reward.months, 'amount')}`.trim()),
      clawback && `clawback ${short(clawback.amount)}`,
    ),
  };
}

const rewardsOf = (rewards) => rewards.map(({ kind, outlook }) => `${kind} ${outlookOf(outlook)}`);
const givesReward = (rewards) => rewards.some(({ outlook }) => isSome(outlook.total.likely));

export function estimated({ result, outlook, rewards, caveats }) {
  if (!outlook) return { isExact: true, hasFigure: false, text: result.eligibility };
  const totals = [outlook, ...rewards.map((reward) => reward.outlook)].map(({ total }) => total);
  return {
    isExact: !result.estimated && caveats.length === 0 && totals.every(isPoint),
    hasFigure: isSome(outlook.total.likely) || givesReward(rewards),
    text: lineOf(result.eligibility, `yen ${outlookOf(outlook)}`, rewardsOf(rewards)),
  };
}

/** Never exact, since a better choice among campaigns that clash may change it. */
export function together({ programs, passedOver, total, rewards }) {
  return {
    isExact: false,
    hasFigure: isSome(total.likely) || givesReward(rewards),
    text: lineOf(
      programs.join(' + '),
      `yen ${spread(total)}`,
      rewardsOf(rewards),
      passedOver.map(({ program, clash }) => `not ${program} (${clash})`),
    ),
  };
}
