import { isDay } from '../../basics/calendar.js';
import { withCommas } from '../../basics/commas.js';
import { formatDay } from '../../basics/language.js';
import { AMOUNT_PATTERN } from '../../basics/money.js';
import { canonical, patched, unlessEmpty } from '../../basics/records.js';
import { plainFigure } from '../../files/warnings/rule-facts.js';
import type { Condition, Program } from '../../format/program.js';
import { textsIn } from '../../format/texts.js';
import { conditionsIn, isGroup, type Placed, valuesIn } from '../../format/walk.js';
import { inJapanese, plansIn, type Project } from '../project/project.js';
import { labelFor } from './labels.js';
import { keysOf, withValue, withWording } from './paths.js';
import { isTemplatesName, renamed } from './templates.js';

/** A test without its wording. */
const valuesOf = (condition: Condition): object =>
  patched(condition, {
    label: undefined,
    clause: undefined,
    remedy: undefined,
    refusal: undefined,
    ongoing: undefined,
  });

/** A label that was written from a condition's values, or that states any, follows them. So do its twins under papers and notes. */
function followConditions(before: Program, after: Program): Program {
  const old = new Map(conditionsIn(before));
  const isChanged = ([path, test]: Placed<Condition>): boolean =>
    !isGroup(test) && canonical(valuesOf(test)) !== canonical(valuesOf(old.get(path) ?? test));
  // With one added, removed or moved, the places no longer match.
  const [changed, another] = old.size === conditionsIn(after).length ? conditionsIn(after).filter(isChanged) : [];
  const edit = changed && !another && changed[0].startsWith('conditions') ? changed : undefined;
  let program = after;
  for (const [path, test] of conditionsIn(after)) {
    const was = old.get(path);
    if (!was || canonical(was.label) !== canonical(test.label)) continue;
    const label = inJapanese(test.label);
    if (
      label &&
      (label === labelFor(was, before) || (path === edit?.[0] && /\d/.test(label))) &&
      label !== labelFor(test, after)
    )
      program = withValue(program, [...keysOf(path), 'label'], labelFor(test, after));
    const isTwin =
      edit &&
      /^(papers|notes|assumptions|discount)/.test(path) &&
      canonical(valuesOf(test)) === canonical(valuesOf(old.get(edit[0])!));
    if (isTwin) program = withValue(program, keysOf(path), valuesOf(edit[1]));
  }
  return program;
}

/** The ways that wording writes each figure of the rules, by its place in them. */
function figuresIn({ discount, periods, window }: Program): Map<string, string[]> {
  const rates = discount.rules.flatMap((rule, index) =>
    valuesIn(rule.value, `${index} ${rule.kind}`).flatMap(([place, value]): [string, string[]][] => {
      if (typeof value !== 'string' || !AMOUNT_PATTERN.test(value)) return [];
      const figure = withCommas(plainFigure(value));
      return [[place, rule.kind === 'percent' ? [`${figure}%`, `${figure}％`] : [`${figure}円`, `${figure}ポイント`]]];
    }),
  );
  const lengths = periods.flatMap((period, index): [string, string[]][] => {
    const count = period.kind === 'relative' && period.count;
    return typeof count === 'number' && count > 1 ? [[`period ${index}`, [`${count}か月`, `${count}回`]]] : [];
  });
  const days = Object.entries(window).flatMap(([place, day]): [string, string[]][] =>
    isDay(`${day}`) ? [[place, [formatDay(`${day}`, 'ja')]]] : [],
  );
  return new Map([...rates, ...lengths, ...days]);
}

/** Wording that gave a figure gives the new one, unless the old is still true of something else. */
function followFigures(before: Program, after: Program): Program {
  if (before.discount.rules.length !== after.discount.rules.length) return after;
  const now = figuresIn(after);
  const stillTrue = [
    ...[...now.values()].flat(),
    ...conditionsIn(after)
      .flatMap(([, test]) => (test.test === 'date' ? [test.from, test.to] : []))
      .map((day) => day && isDay(day) && formatDay(day, 'ja')),
  ];
  const swaps = [...figuresIn(before)]
    .flatMap(([place, forms]) => forms.map((form, index) => [form, now.get(place)?.[index]] as const))
    .filter(([form, next]) => next && !stillTrue.includes(form));
  const [swap] = swaps;
  // Many at once is a move to another year, which has seen to the wording itself.
  if (!swap || swaps.length > 2 || canonical(textsIn(before)) !== canonical(textsIn(after))) return after;
  return withWording(after, (text) =>
    swaps.reduce(
      (words, [form, next]) => words.replace(new RegExp(`(?<![\\d.,])${form.replaceAll('.', '\\.')}`, 'g'), next!),
      text,
    ),
  );
}

const idsRead = (program: Program): string[] =>
  [
    ...JSON.stringify({ ...program, examples: undefined }).matchAll(
      /"(?:answer|since|startsOn|defaultsTo)":"([^"]*)"/g,
    ),
  ].map(([, id]) => id!);

/** A question goes when the last thing that read it does, and so do the examples' answers to it. */
function dropUnread(before: Program, after: Program): Program {
  const gone = idsRead(before).filter((id) => !idsRead(after).includes(id));
  if (gone.length === 0) return after;
  const program = { ...after, questions: after.questions.filter(({ id }) => !gone.includes(id)) };
  return (after.examples ?? []).reduce(
    (copy, _, index) =>
      gone.reduce((inner, id) => withValue(inner, ['examples', index, 'input', 'answers', id], undefined), copy),
    program,
  );
}

/** The company's name is typed once, in either place. */
function followName(before: Project, after: Project): Project {
  const [old, now] = [before.company.name, after.company.name];
  const isPaired = before.campaigns.length === after.campaigns.length;
  let { company } = after;
  const campaigns = after.campaigns.map((draft, index) => {
    const name = inJapanese(draft.data.retailer);
    const was = isPaired ? inJapanese(before.campaigns[index]!.data.retailer) : name;
    if (was !== name && !draft.data.discount.insideBill && (!now || (now === was && after.campaigns.length === 1)))
      company = { ...company, name };
    if (was !== name)
      return {
        ...draft,
        data: { ...renamed({ ...draft.data, retailer: '' }, was, name), retailer: draft.data.retailer },
      };
    return old !== now && (name === old || !name || isTemplatesName(name))
      ? { ...draft, data: renamed(draft.data, name, now) }
      : draft;
  });
  return { ...after, company, campaigns };
}

/** A plan given the name of one that is known is that plan, so that it has its prices and is asked for once. */
function followPlans(before: Project, after: Project): Project {
  const known = plansIn(before);
  const plans = plansIn(after);
  const renamedPlan = plans.find(({ id, name }) => name && known.some((was) => was.id === id && was.name !== name));
  const twin = renamedPlan && plans.find(({ id, name }) => id !== renamedPlan.id && name === renamedPlan.name);
  const merged = twin
    ? (JSON.parse(JSON.stringify(after).replaceAll(`"${renamedPlan.id}"`, `"${twin.id}"`)) as Project)
    : after;
  // One area with nothing but plans is the company's own, and holds them all.
  const [area, second] = merged.prices.data.areas ?? [];
  const ids = plansIn(merged).map(({ id }) => id);
  const isOwn = area && !second && Object.keys(area).every((key) => key === 'id' || key === 'plans');
  return isOwn && `${area.plans ?? ''}` !== `${ids}`
    ? withValue(merged, ['prices', 'data', 'areas', 0, 'plans'], unlessEmpty(ids))
    : merged;
}

/** The project after an edit in a form, with everything that follows from it. */
export function follow(before: Project, after: Project): Project {
  const campaigns = after.campaigns.map((draft, index) => {
    const was = before.campaigns[index]?.data;
    if (!was || was === draft.data || before.campaigns.length !== after.campaigns.length) return draft;
    return { ...draft, data: dropUnread(was, followConditions(was, followFigures(was, draft.data))) };
  });
  return followPlans(before, followName(before, { ...after, campaigns }));
}
