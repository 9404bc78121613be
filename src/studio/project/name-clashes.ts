import type { Text } from '../../basics/language.js';
import { withOwnQuestion, withPlanId } from '../editing/ids.js';
import { type Key, valueAt, withValue } from '../editing/paths.js';
import { plansListed } from './adopt.js';
import { isAuto, marked } from './marks.js';
import { freshId, inJapanese, type Project } from './project.js';

/** One id with two names, which only an opened file can bring. The clerk says whether they are one thing. */
export interface NameClash {
  path: Key[];
  kind: 'プラン' | '質問';
  here: string;
  elsewhere: string;
  asSame: (project: Project) => Project;
  asDifferent: (project: Project) => Project;
}

/** Where a file gives a plan's name. */
interface Naming {
  file: Key[];
  path: Key[];
  id: unknown;
  name?: Text;
}

const namingsIn = ({ campaigns, prices }: Project): Naming[] => [
  ...campaigns.flatMap(({ data }, index) =>
    plansListed(data).map(({ value, label }, place) => ({
      file: ['campaigns', index, 'data'],
      path: ['questions', data.questions.findIndex(({ id }) => id === 'plan'), 'options', place, 'label'],
      id: value,
      name: label,
    })),
  ),
  ...(prices.data.plans ?? []).map(({ id, name }, at) => ({
    file: ['prices', 'data'],
    path: ['plans', at, 'name'],
    id,
    name,
  })),
  ...(prices.data.tariffs ?? []).map(({ plan, name }, at) => ({
    file: ['prices', 'data'],
    path: ['tariffs', at, 'name'],
    id: plan,
    // A name in `plans` outranks a tariff's.
    name: prices.data.plans?.some((one) => one.id === plan && one.name) ? undefined : name,
  })),
];

/** One question for each other name of a plan. Its answer holds in every file that has that name. */
function planClashesIn(project: Project): NameClash[] {
  const namings = namingsIn(project).filter(({ name }) => name && !isAuto(name));
  return namings.flatMap((naming): NameClash[] => {
    const plan = project.plans.find(({ id }) => id === naming.id);
    const here = inJapanese(naming.name);
    const alike = namings.filter(({ id, name }) => id === naming.id && inJapanese(name) === here);
    if (!plan || here === inJapanese(plan.name) || alike[0] !== naming) return [];
    const asSame = (before: Project): Project =>
      alike.reduce((copy, { file, path, name }) => withValue(copy, [...file, ...path], marked(name)), before);
    const asDifferent = (before: Project): Project => {
      const fresh = freshId('plan', before);
      return alike.reduce(
        (copy, { file }) => withValue(copy, file, withPlanId(valueAt(copy, file), plan.id, fresh)),
        asSame({ ...before, plans: [...before.plans, { id: fresh, name: naming.name! }] }),
      );
    };
    return [{ path: naming.file, kind: 'プラン', here, elsewhere: inJapanese(plan.name), asSame, asDifferent }];
  });
}

export function nameClashesIn(project: Project): NameClash[] {
  const ofCampaigns = project.campaigns.flatMap(({ data }, index) => {
    const file = ['campaigns', index, 'data'];
    return data.questions.flatMap((question, at): NameClash[] => {
      if (question.id === 'plan') return [];
      // However it is worded, the prefecture is the prefecture.
      const source =
        question.shared && question.id !== 'prefecture' && project.questions.find(({ id }) => id === question.id);
      if (!source || inJapanese(source.label) === inJapanese(question.label)) return [];
      return [
        {
          path: file,
          kind: '質問',
          here: inJapanese(question.label),
          elsewhere: inJapanese(source.label),
          asSame: (before) => withValue(before, [...file, 'questions', at, 'label'], source.label),
          asDifferent: (before) => withOwnQuestion(before, index, question.id),
        },
      ];
    });
  });
  return [...planClashesIn(project), ...ofCampaigns];
}
