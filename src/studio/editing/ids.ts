import { marked } from '../project/marks.js';
import { freshId, type Project } from '../project/project.js';
import { mapRules, withValue } from './paths.js';

const READS_ANSWER = ['answer', 'since', 'startsOn', 'defaultsTo', 'times'];

export const withPlanId = <T>(file: T, from: string, to: string): T =>
  mapRules(
    file,
    (value) => (value === from ? to : value),
    (key) => (key === from ? to : key),
  );

/** The campaign gets a question of its own, with the same words, in place of one that it shares. */
export function withOwnQuestion(project: Project, index: number, id: string): Project {
  const fresh = freshId('question', project);
  const program = mapRules(
    project.campaigns[index]!.data,
    (value, key) => (value === id && READS_ANSWER.includes(key) ? fresh : value),
    (key, path) => (key === id && /(answers|Answers|answersFromBill\.[^.]+)$/.test(path) ? fresh : key),
  );
  const questions = program.questions.map((one) => (one.id === id ? marked({ ...one, id: fresh, shared: true }) : one));
  return withValue(project, ['campaigns', index, 'data'], { ...program, questions });
}

/** Campaigns that cannot be combined with it go on naming it. */
export function withCampaignId(project: Project, index: number, id: string): Project {
  const before = project.campaigns[index]!.data.id;
  const campaigns = project.campaigns.map((draft) => {
    const { notWith } = draft.data;
    return Array.isArray(notWith) && notWith.includes(before)
      ? withValue(draft, ['data', 'notWith'], notWith.with(notWith.indexOf(before), id))
      : draft;
  });
  return withValue({ ...project, campaigns }, ['campaigns', index, 'data', 'id'], id);
}
