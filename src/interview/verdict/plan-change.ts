import { isPlanToChoose, OTHER, questionOf } from '../../format/questions.js';
import type { Assessment } from '../assess.js';
import { offeringOf } from '../home/offering.js';
import type { Context } from '../state/state.js';

/** They are changing plan or retailer, or may be. */
export function wouldChangePlan({ program, household }: Assessment): boolean {
  const question = questionOf(program, 'plan');
  const { plan } = household.input.answers ?? {};
  const isNewSupply = program.periods.some((period) => 'begins' in period && period.begins === 'supply-start');
  return (
    Boolean(question) && (isPlanToChoose(program) || plan === OTHER || isNewSupply || (!plan && !!question!.isImplied))
  );
}

/** The host has priced plans, and this campaign is one of its own. */
export function leadsToQuote({ program }: Assessment, context: Context): boolean {
  const { programs, problems } = offeringOf(context);
  return problems.length === 0 && programs.includes(program);
}
