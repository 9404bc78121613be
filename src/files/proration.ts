import type { Program, Rule } from '../format/program.js';
import { countsByBill } from '../format/walk.js';

/** Whether the engine cuts a rule's sum by days on a part bill. A sum for what was counted on that bill is given whole. */
export const isProratedSum = (rule: Rule, { discount, questions }: Program): boolean =>
  (rule.kind === 'fixed' || (rule.kind === 'percent' && !Array.isArray(rule.of))) &&
  !discount.proration?.none &&
  !countsByBill(questions).includes(rule.times!);
