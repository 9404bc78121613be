export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

export async function until(check, what = 'a condition') {
  for (const deadline = performance.now() + 10_000; !check(); await sleep(10)) {
    if (performance.now() > deadline) throw new Error(`Timed out waiting for ${what}`);
  }
}

const isShown = (node) => node.getClientRects().length > 0;
const textOf = (node) => node.innerText.replace(/\s+/g, ' ').trim();

/** Works a widget from inside the browser, in this page or in a frame. */
export function drive(element) {
  const find = (selector) => element.shadowRoot.querySelector(selector);
  const all = (selector) => [...element.shadowRoot.querySelectorAll(selector)].filter(isShown);
  const settle = async () => {
    while (!(await element.updateComplete));
  };
  const field = (name) => {
    const found = all('[type=text], select').find(
      ({ id }) => name === undefined || id === name || id.endsWith(`-${name}`),
    );
    if (!found) throw new Error(`No field "${name}" in: ${driver.text()}`);
    return found;
  };
  const driver = {
    element,
    find,
    all,
    settle,
    field,
    text: (selector = '.root') => all(selector).map(textOf).join(' | '),
    heading: () => driver.text('[data-heading]'),
    waitFor: (text) => until(() => element.shadowRoot?.textContent.includes(text), `"${text}"`),
    async press(...labels) {
      for (const label of labels) {
        const buttons = all('button, summary, label.choice');
        const button =
          buttons.find((one) => textOf(one) === label) ??
          buttons.find((one) => `${textOf(one)} ${one.getAttribute('aria-label')}`.includes(label));
        if (!button) throw new Error(`No button "${label}" in: ${driver.text()}`);
        button.click();
        await settle();
      }
    },
    async fill(values) {
      for (const [name, value] of Object.entries(values)) {
        const input = field(name);
        input.value = value;
        input.dispatchEvent(
          new Event(input.localName === 'select' ? 'change' : 'input', { bubbles: true, composed: true }),
        );
        await settle();
      }
    },
    /** Fills the question's first field, and goes on. */
    async answer(value) {
      await driver.fill({ [field().id]: value });
      await driver.press(find('.actions .primary').textContent.trim());
    },
    skip: () => driver.press(find('.skip').textContent.trim()),
    /** Opens the question of this title from the list of answers. */
    async change(title) {
      if (!find('.answers li')) find('#fold-answers').click();
      await settle();
      await driver.press(`: ${title}`);
    },
    async key(key, options) {
      const event = new KeyboardEvent('keydown', { key, bubbles: true, composed: true, cancelable: true, ...options });
      if (options?.keyCode) Object.defineProperty(event, 'keyCode', { value: options.keyCode });
      field().dispatchEvent(event);
      await settle();
    },
  };
  return driver;
}
