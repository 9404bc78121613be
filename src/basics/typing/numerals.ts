/** A digit's value is its index modulo 10. */
const KANJI_DIGITS = '〇一二三四五六七八九零壱弐参';
const NUMERAL = /[\d〇一二三四五六七八九零壱弐参十百千]+/g;
const PLACES = /^(\d?千)?(\d?百)?(\d?十)?(\d*)$/;

function digitsOf(numeral: string): string {
  // The 一 of 一5 is more likely a minus than a digit, so the two scripts may not touch.
  if (/\d[^\d十百千]|[^\d十百千]\d/.test(numeral)) return numeral;
  const written = numeral.replace(/[^\d十百千]/g, (kanji) => `${KANJI_DIGITS.indexOf(kanji) % 10}`);
  const [, thousands, hundreds, tens, rest] = PLACES.exec(written) ?? [];
  if (rest === written) return written;
  const places = [thousands, hundreds, tens].map((place) => (place ? place.slice(0, -1) || '1' : '0')).join('');
  const room = tens ? 1 : hundreds ? 2 : 3;
  if (rest === undefined || rest.length > room) return numeral;
  return (places.slice(0, 4 - room) + rest.padStart(room, '0')).replace(/^0+(?=\d)/, '');
}

/** Writes 二〇二四, 三十一 and 2千5百 in digits. 万 is left for the caller, and so is what is no one number, such as 二三百. */
export const withDigits = (text: string): string =>
  text
    // A circle is often typed for 〇.
    .replace(/([一二三四五六七八九])([○◯]+)/g, (_, digit: string, zeros: string) => digit + '〇'.repeat(zeros.length))
    .replace(NUMERAL, digitsOf);
