import { withOwnQuestion, withPlanId } from '../editing/ids.js';
import { type Key, valueAt, withValue } from '../editing/paths.js';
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

function planClash(project: Project, file: Key[], path: Key[], id: unknown): NameClash[] {
  const name = valueAt(project, [...file, ...path]) as string | undefined;
  const plan = project.plans.find((one) => one.id === id);
  if (!plan || !name || isAuto(name) || inJapanese(name) === inJapanese(plan.name)) return [];
  const asSame = (before: Project): Project => withValue(before, [...file, ...path], marked(name));
  const asDifferent = (before: Project): Project => {
    const fresh = freshId('plan', before);
    const linked = asSame({ ...before, plans: [...before.plans, { id: fresh, name }] });
    return withValue(linked, file, withPlanId(valueAt(linked, file), plan.id, fresh));
  };
  return [
    { path: file, kind: 'プラン', here: inJapanese(name), elsewhere: inJapanese(plan.name), asSame, asDifferent },
  ];
}

export function nameClashesIn(project: Project): NameClash[] {
  const ofCampaigns = project.campaigns.flatMap(({ data }, index) => {
    const file = ['campaigns', index, 'data'];
    return data.questions.flatMap((question, at): NameClash[] => {
      if (question.id === 'plan' && 'options' in question)
        return question.options.flatMap(({ value }, place) =>
          planClash(project, file, ['questions', at, 'options', place, 'label'], value),
        );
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
  const ofPrices = (project.prices.data.tariffs ?? []).flatMap(({ plan }, at) =>
    planClash(project, ['prices', 'data'], ['tariffs', at, 'name'], plan),
  );
  return [...ofCampaigns, ...ofPrices];
}
