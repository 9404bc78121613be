import 'denki-savings';
import { evaluate, programs, type Text } from 'denki-savings/engine';
import { offer } from './offers.js';
import { offerLanguages } from './language.js';

const widget = document.querySelector('denki-savings')!;
offer(widget);

function inBothLanguages(tag: string, text: Text): HTMLElement {
  const { ja, en = ja } = typeof text === 'string' ? { ja: text } : text;
  const element = Object.assign(document.createElement(tag), { textContent: ja });
  element.dataset.en = en;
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

for (const program of Object.values(programs)) {
  for (const { name, asOf, input } of program.examples ?? []) {
    addButton(program.retailer, name, () => {
      widget.asOf = evaluate(program).phase === 'open' ? null : asOf;
      widget.inputs = { [program.id]: input };
    });
  }
}
addButton({ ja: '見本を消して', en: 'No sample' }, { ja: '自分で試す', en: 'Try it yourself' }, () => {});
// A sample's date goes with the sample.
widget.addEventListener('denki-reset', () => (widget.asOf = null));

offerLanguages();
