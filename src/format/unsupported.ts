import { refuse } from '../basics/input-error.js';
import type { Program, Rule } from './program.js';

const OUT_OF_SCOPE: [pattern: RegExp, en: string, ja: string][] = [
  [
    /^gas|ガス/i,
    'A discount on a gas bill cannot be written as a program. Only the electricity bill can be discounted',
    'ガス料金の割引には対応していません。割引できるのは電気料金だけです',
  ],
  [
    /lottery|raffle|draw|chance|winners|抽選/i,
    'A lottery cannot be written as a program, since nobody can be told what they will get',
    '抽選には対応していません。お客さまごとの金額をお伝えできないためです',
  ],
];

/** Comes before the schema, so that an author hears why, and not only that a word is unknown. */
export function refuseUnsupported(data: unknown): void {
  const rules: unknown = (data as Partial<Program> | null | undefined)?.discount?.rules;
  if (!Array.isArray(rules)) return;
  rules.forEach((rule?: Partial<Rule> & { of?: unknown }, index?) => {
    const words = [
      rule?.kind,
      rule?.of,
      rule?.reward?.kind,
      Object.keys(rule ?? {}),
      Object.keys(rule?.reward ?? {}),
    ].flat();
    const found = OUT_OF_SCOPE.find(([pattern]) =>
      words.some((word) => typeof word === 'string' && pattern.test(word)),
    );
    if (found) refuse(`discount.rules.${index}`, found[1], found[2]);
  });
}
