import type { Program } from '../../format/program.js';
import { OTHER, questionOf } from '../../format/questions.js';
import type { Assessment } from '../assess.js';
import { staleAnswers } from '../stale-answers.js';
import { ORIGIN, PLACEHOLDER } from './placeholders.js';

/** An apply link with its placeholders filled in, and the ids of the answers that it carries. */
export interface HandOff {
  url: string;
  carries: string[];
  /** The plan that the customer named, whether or not the link carries it. */
  plan: string | null;
}

const namesAnything = (name: string, program: Program): boolean =>
  name === 'program' || name === 'source' || Boolean(questionOf(program, name));

/** Only what the customer said, and what still applies. The plan that they will take is that, and an answer that an offer supposes is not. */
function answerFor(id: string, assessment: Assessment): string {
  const { program, household, offered, toChange } = assessment;
  if (staleAnswers(assessment).includes(id)) return '';
  if (questionOf(program, id)!.type === 'birth-dates' || (toChange.includes(id) && id !== 'plan')) return '';
  const isChosen = id === 'plan' && household.usage?.switching?.to === offered.input.answers?.plan;
  const answer = (isChosen ? offered : household).input.answers?.[id];
  if (id === 'plan' && answer === OTHER) return '';
  return `${typeof answer === 'object' && !Array.isArray(answer) ? Object.entries(answer).map((count) => count.join(':')) : (answer ?? '')}`;
}

/** `template` is an absolute URL. Nothing before its path is filled in, so its origin cannot change. */
export function handOffFor(template: string, assessment: Assessment, source = ''): HandOff {
  const { program } = assessment;
  const [origin] = ORIGIN.exec(template)!;
  const carries = new Set<string>();
  const rest = template.slice(origin.length).replace(PLACEHOLDER, (whole, name: string) => {
    if (!namesAnything(name, program)) return whole;
    const value = name === 'program' ? program.id : name === 'source' ? source : answerFor(name, assessment);
    if (value && name !== 'program' && name !== 'source') carries.add(name);
    return encodeURIComponent(value.replace(/\p{Cs}/gu, ''));
  });
  const plan = (questionOf(program, 'plan') && answerFor('plan', assessment)) || null;
  return { url: origin + rest, carries: [...carries], plan };
}
