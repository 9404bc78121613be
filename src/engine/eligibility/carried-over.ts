import { remembering } from '../../basics/records.js';
import type { Condition, Program } from '../../format/program.js';
import { answersIn, partsOf, testsApplication } from '../../format/walk.js';

const needsApplication = (condition: Condition): boolean =>
  condition.test === 'any'
    ? condition.of.every(needsApplication)
    : condition.test === 'applied' || partsOf(condition).some(needsApplication);

/**
 * The routes on which a contract qualifies with no application, where others have to apply. They carry over a contract
 * that the retailer already had, so one that has its own test of the start is not among them.
 */
export const carriedOverRoutes = remembering(({ conditions, questions }: Program): Condition[] => {
  const testsStart = (route: Condition): boolean =>
    questions.some((question) => 'starts' in question && question.starts && answersIn(route).includes(question.id));
  const routesIn = (condition: Condition): Condition[] =>
    partsOf(condition).flatMap((part) =>
      testsApplication(part) ? routesIn(part) : condition.test === 'any' && !testsStart(part) ? part : [],
    );
  return conditions.some(needsApplication) ? [] : conditions.filter(testsApplication).flatMap(routesIn);
});
