/** Switches the page between Japanese and English. The widget follows the page's `lang` by itself. */
export function offerLanguages(): void {
  const button = document.querySelector<HTMLButtonElement>('#language')!;
  button.addEventListener('click', () => {
    const page = document.documentElement;
    [page.lang, button.lang] = [button.lang, page.lang];
    button.textContent = button.lang === 'en' ? 'English' : '日本語';
    for (const element of document.querySelectorAll<HTMLElement>('[data-en]')) {
      element.dataset.ja ??= element.textContent.trim();
      element.textContent = element.dataset[page.lang]!;
    }
  });
}
