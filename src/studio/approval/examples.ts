import { evaluate } from '../../api.js';
import { rewardTotal } from '../../engine/rewards.js';
import type { Example, Program } from '../../format/program.js';
import { billText, dayText, figure, say, unitOf, yen } from './figures.js';
import { VERDICTS } from './table.js';

export interface Check {
  item: string;
  expected: string;
  calculated: string;
}

function checksOf({ input, asOf, expect }: Example, program: Program): Check[] {
  const { eligibility, total, period, months, rewards } = evaluate(program, input, { asOf });
  const check = <T>(
    item: string,
    wanted: T | undefined,
    got: T | null | undefined,
    word: (value: T) => string,
  ): Check[] =>
    wanted === undefined ? [] : [{ item, expected: word(wanted), calculated: got ? word(got) : '未確定' }];
  const units = [...new Set(rewards.map(unitOf))];
  return [
    ...check('判定', expect.eligibility, eligibility, (verdict) => VERDICTS[verdict]),
    ...check('割引の合計', expect.total, total, yen),
    ...check('特典の合計', expect.reward, rewardTotal(rewards), (amount) =>
      figure(amount, units.length === 1 ? units[0]! : ''),
    ),
    ...check('初日', expect.from, period?.from ?? months[0]?.from, dayText),
    ...check('最終日', expect.to, period?.to, dayText),
    ...Object.entries(expect.discounts ?? {}).flatMap(([month, wanted]) => {
      const row = months.find((one) => one.month === month);
      return check(`${billText(month)}の割引`, wanted, row ? row.discount : '0', yen);
    }),
  ];
}

/** Each worked example, with what its author expects beside what the engine gives. */
export const examplesOf = (program: Program): { name: string; checks: Check[] }[] =>
  (program.examples ?? []).map((example) => ({ name: say(example.name), checks: checksOf(example, program) }));
