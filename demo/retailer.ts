import { todayInJapan } from '../src/engine/calendar.js';
import { phaseOf } from '../src/engine/phase.js';
import { type Text, textIn } from '../src/engine/text.js';
import '../src/index.js';
import { bundledPrograms } from '../src/programs/index.js';
import { offerLanguages } from './language.js';

const widget = document.querySelector('denki-savings')!;

function inBothLanguages(tag: string, text: Text): HTMLElement {
  const element = Object.assign(document.createElement(tag), { textContent: textIn(text, 'ja') });
  element.dataset.en = textIn(text, 'en');
  return element;
}

function addButton(heading: Text, label: Text, show: () => void): void {
  const button = document.createElement('button');
  button.append(inBothLanguages('small', heading), inBothLanguages('b', label));
  button.addEventListener('click', () => {
    widget.reset();
    show();
    widget.scrollIntoView();
  });
  document.querySelector('#samples')!.append(button);
}

for (const program of bundledPrograms) {
  for (const { name, asOf, input } of program.examples ?? []) {
    addButton(program.retailer, name, () => {
      widget.asOf = phaseOf(program, todayInJapan()) === 'open' ? null : asOf;
      widget.inputs = { [program.id]: input };
    });
  }
}
addButton({ ja: '見本を消して', en: 'No sample' }, { ja: '自分で試す', en: 'Try it yourself' }, () => {});
// A sample's date goes with the sample.
widget.addEventListener('denki-reset', () => (widget.asOf = null));

offerLanguages();
