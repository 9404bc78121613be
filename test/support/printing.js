/** Does this to a page of Puppeteer's, and gives the text that the browser's own print() laid out for paper. */
export async function printedBy(page, act) {
  await page.evaluate(() => {
    window.onPaper = undefined;
    addEventListener('beforeprint', () => {
      const { shadowRoot } = document.querySelector('denki-savings');
      window.onPaper = shadowRoot.querySelector('.print-only')?.textContent.replace(/\s+/g, ' ') ?? 'nothing';
    });
  });
  await act();
  return (await page.waitForFunction(() => window.onPaper, { polling: 50, timeout: 10_000 })).jsonValue();
}
