import { type Text, textIn } from '../basics/language.js';

/** The same for every way of writing one company's name. NFKC turns ㈱ and （株） into (株). */
export const retailerKey = (name: Text): string =>
  textIn(name, 'ja')
    .normalize('NFKC')
    .replace(/\s|(株式|有限|合同)会社|\([株有同]\)/g, '');
