import { evaluate } from '../../api.js';
import { patched } from '../../basics/records.js';
import type { Condition, Note, Program } from '../../format/program.js';
import { partsOf } from '../../format/walk.js';
import { bookOf } from '../../interview/prices.js';
import { teaserOf } from '../../interview/verdict/teaser.js';
import { contextOf } from '../../site/edition.js';
import type { Site } from '../../site/site.js';
import { teaserLines } from '../../widget/customer/running-figure.js';
import { ja } from '../../widget/wording/ja.js';
import { wordingIn } from '../../widget/wording/wording.js';
import { headlineBases } from './assumed.js';
import { type Line, whenText } from './condition-wording.js';
import { say } from './figures.js';
import type { Section } from './terms.js';

const labelLine = (condition: Condition): Line => ({
  text: say(condition.label ?? ''),
  under: [
    ...partsOf(condition).map(labelLine),
    ...(condition.refusal ? [{ text: `対象外のとき：${say(condition.refusal)}` }] : []),
    ...(condition.remedy ? [{ text: `ご案内：${say(condition.remedy)}` }] : []),
    ...(condition.offer ? [{ text: `ご案内：${say(condition.offer)}対象です` }] : []),
  ],
});

/** The figure at the head of a campaign's card, as customers see it on the day of publishing, and what it rests on. */
export function headlineOf({ id }: Program, site: Site): Section[] {
  const context = contextOf(site);
  const program = context.peers.find((peer) => peer.id === id)!;
  const lines = teaserLines(wordingIn('ja', ja), program, context);
  if (lines.length === 0) return [];
  const bases = headlineBases(teaserOf(program, context), program, bookOf(context));
  const sections: [string, string[]][] = [
    ['見出しの金額', lines],
    ['見出しの前提', bases],
  ];
  return sections.flatMap(([heading, texts]): Section[] =>
    texts.length > 0 ? [[heading, texts.map((text) => ({ text }))]] : [],
  );
}

/** The clerk's own words, with the cautions apart. */
export function customerWordsOf(program: Program): { sections: Section[]; cautions: Line[] } {
  const { summary, conditions, howToApply, applyUrl, termsUrl, papers = [], notes = [] } = program;
  const noteLine = ({ text, when }: Note): Line => ({
    text: (when ? `【${whenText(when, program)}】` : '') + say(text),
  });
  // The engine decides what is a caution. With no `when`, every note comes back from it, in order.
  const everyNote = notes.map((note) => patched(note, { when: undefined }));
  const shown =
    notes.length > 0 ? evaluate({ ...program, notes: everyNote }, {}, { asOf: program.window.from }).notes : [];
  const plain = (...texts: (string | undefined)[]): Line[] => texts.flatMap((text) => (text ? { text } : []));
  const sections: Section[] = [
    ['紹介文', plain(say(summary))],
    ['条件', conditions.map(labelLine)],
    ['申込方法', plain(howToApply && `${say(howToApply)}お申し込みください`, applyUrl)],
    ['必要書類', papers.map(noteLine)],
    ['お知らせ', notes.filter((_, index) => !shown[index]?.caution).map(noteLine)],
    ['規約', plain(termsUrl)],
  ];
  return {
    sections: sections.filter(([, lines]) => lines.length > 0),
    cautions: notes.filter((_, index) => shown[index]?.caution).map(noteLine),
  };
}
