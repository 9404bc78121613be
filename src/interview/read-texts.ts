import type { Month } from '../basics/calendar.js';
import { attempt, InputError, type Issue } from '../basics/input-error.js';
import { patched, unlessEmpty } from '../basics/records.js';
import { isPicked, picksIn } from '../basics/typing/field.js';
import { basicChargeQuestion } from '../estimate/use/basic-charge.js';
import { questionOf } from '../format/questions.js';
import { fuelFor } from '../prices/fuel-prices.js';
import { type Asker, type Form, textsAfter, withoutBlanks } from './form.js';
import type { Entry, Texts, Values } from './state/state.js';
import { keyOf, type Step } from './state/step.js';
import type { Field } from './steps/rule.js';
import type * as TypedText from '../basics/typing/reader.js';

export type Reader = typeof TypedText;

/** Whether the form holds more than picks after these changes. */
export const holdsTypedText = (form: Form, changes: Texts = {}): boolean =>
  Object.keys(withoutBlanks(textsAfter(form, changes))).some(
    (name) => !form.fields.some((field) => field.name === name && isPicked(field)),
  );

/** Values that can be read, but are probably a slip. */
function doubtsIn(
  step: Step,
  fields: Field[],
  texts: Texts,
  values: Values,
  { setup, household }: Asker,
  reader: Reader | undefined,
): Issue[] {
  const month = step.kind === 'bill' ? step.month : (values.month as Month | undefined);
  const fuelUnitPrice = month && fuelFor(setup.book, household.input.answers?.plan, month)?.price;
  const basic = basicChargeQuestion(setup.program)?.id;
  const isByKva = Boolean(questionOf(setup.program, 'amperes'));
  const read = fields
    .filter(({ name }) => name in values)
    .map(({ name, type }) => ({
      name,
      type,
      text: texts[name]!,
      value: values[name],
      isBasicCharge: name === basic,
      isByKva,
    }));
  return reader?.doubtsAbout(read, { fuelUnitPrice }) ?? [];
}

/**
 * Checks what was typed. This is the only place that does, and a blank form is no answer and no problem.
 * Picks alone need no `reader`.
 */
export function readTexts(
  step: Step,
  typed: Texts,
  asker: Asker,
  reader: Reader | undefined,
  isConfirming = false,
): Entry {
  const held = withoutBlanks(typed);
  const fields = asker.fieldsOf(step, held);
  const values: Values = {};
  const problems: Issue[] = [];
  for (const field of fields) {
    const text = held[field.name];
    const value =
      text === undefined
        ? undefined
        : attempt(() => (isPicked(field) ? picksIn(field, text) : reader!.parseField(field, text)));
    if (value instanceof InputError) problems.push({ ...value.issues[0]!, path: field.name });
    else if (value !== undefined) values[field.name] = value;
  }
  const confirmed = isConfirming ? held : asker.entries[keyOf(step)]?.confirmed;
  const entry = patched<Entry>({ step, texts: typed }, { confirmed });
  if (problems.length > 0) return { ...entry, problems };
  const doubts = doubtsIn(step, fields, held, values, asker, reader).filter(
    ({ path }) => confirmed?.[path] !== held[path],
  );
  return doubts.length > 0
    ? { ...entry, problems: doubts, isQueried: true }
    : patched(entry, { answer: unlessEmpty(values) });
}
