/** Every text in this data that is given in both languages, always in the same order. */
export function bilingualTextsIn(data: unknown): { ja: string; en: unknown }[] {
  if (typeof data !== 'object' || data === null) return [];
  return 'ja' in data && 'en' in data
    ? [data as { ja: string; en: unknown }]
    : Object.values(data).flatMap(bilingualTextsIn);
}

/**
 * For the split build, which takes the English out of the bundled programs and sends it with the English wording.
 * Nothing is shown in English before that has come, and until then each text reads as its Japanese.
 */
export function readEnglishFrom(data: unknown, english: () => string[] | undefined): void {
  bilingualTextsIn(data).forEach((text, index) =>
    Object.defineProperty(text, 'en', { get: () => english()?.[index] ?? text.ja }),
  );
}
