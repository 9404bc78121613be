import { programs, type Text } from 'denki-savings/engine';
import { campaigns, prices } from './mihon.js';

const query = new URLSearchParams(location.search);
const fieldNamed = (name: string): HTMLInputElement => document.querySelector(`[name=${name}]`)!;
const inJapanese = (text: Text): string => (typeof text === 'string' ? text : text.ja);

// `{programs}` has commas, and `{program}` is a list of one.
const chosen = query.get('c')?.split(',') ?? [];
const bundled = Object.values(programs).find(({ id }) => chosen.includes(id));

for (const { id, name } of bundled ? [bundled] : campaigns) {
  const label = document.createElement('label');
  const box = { type: 'checkbox', name: 'c', value: id, checked: chosen.includes(id) };
  label.append(Object.assign(document.createElement('input'), box), inJapanese(name));
  document.querySelector('fieldset')!.append(label);
}

// A quote sends a plan's code, and a campaign's own page its id.
const given = query.get('p') ?? '';
const question = bundled?.questions?.find(({ id }) => id === 'plan');
const plans =
  question && 'options' in question
    ? question.options.map(({ value, label }) => ({ id: `${value}`, code: `${value}`, name: label }))
    : prices.plans;
fieldNamed('p').append(
  new Option('選んでください', ''),
  ...plans.map(({ id, code, name }) => new Option(inJapanese(name), code, false, given === code || given === id)),
);
for (const name of ['a', 'from']) fieldNamed(name).value = query.get(name) ?? '';
