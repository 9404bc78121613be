import { programs, type Text } from 'denki-savings/engine';

const query = new URLSearchParams(location.search);
const fieldNamed = (name: string): HTMLInputElement => document.querySelector(`[name=${name}]`)!;
const inJapanese = (text: Text): string => (typeof text === 'string' ? text : text.ja);

const plan = programs[query.get('c') ?? '']?.questions?.find(({ id }) => id === 'plan');
const plans = plan && 'options' in plan ? plan.options : [];
fieldNamed('c').append(...Object.values(programs).map(({ id, name }) => new Option(inJapanese(name), id)));
fieldNamed('p').append(
  new Option('選んでください', ''),
  ...plans.map(({ value, label }) => new Option(inJapanese(label), `${value}`)),
);
for (const name of ['c', 'p', 'a', 'from']) fieldNamed(name).value = query.get(name) ?? '';
