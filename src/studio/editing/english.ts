import { patched } from '../../basics/records.js';
import type { Program } from '../../format/program.js';
import { textsIn } from '../../format/texts.js';
import { isAuto } from '../project/marks.js';
import type { Project } from '../project/project.js';
import { withValue } from './paths.js';

// The English of a plan's name, or of a question that another campaign asks too, is the company's and no one campaign's.

export const hasAnyEnglish = (data: unknown): boolean => textsIn(data).some(([path]) => path.endsWith('.en'));

const inJapaneseOnly = <T>(data: T): T =>
  JSON.parse(JSON.stringify(data), (_, value) =>
    typeof value?.ja !== 'string' ? value : value.auto ? patched(value, { en: undefined }) : value.ja,
  );

const isAskedElsewhere = ({ campaigns }: Project, index: number, id: string): boolean =>
  campaigns.some(({ data }, at) => at !== index && data.questions.some((one) => isAuto(one) && one.id === id));

export function hasOwnEnglish(project: Project, index: number): boolean {
  const program: Program = project.campaigns[index]!.data;
  const questions = program.questions
    .filter((one) => !isAuto(one) || !isAskedElsewhere(project, index, one.id))
    .map((one) => ('options' in one ? { ...one, options: one.options.filter(({ label }) => !isAuto(label)) } : one));
  return hasAnyEnglish({ ...program, questions });
}

export function withoutEnglish(project: Project, index: number): Project {
  const questions = project.questions.map((one) =>
    isAskedElsewhere(project, index, one.id) ? one : inJapaneseOnly(one),
  );
  return withValue(
    { ...project, questions },
    ['campaigns', index, 'data'],
    inJapaneseOnly(project.campaigns[index]!.data),
  );
}
