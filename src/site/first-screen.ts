import type { CSSResult } from 'lit';
import { isWindowPast } from '../engine/eligibility/phase.js';
import type { Program } from '../format/program.js';
import type { Context } from '../interview/state/state.js';
import { handsOff } from '../interview/verdict/placeholders.js';
import { namesRetailer } from '../widget/customer/cards.js';
import { cardStyles } from '../widget/customer/cards.styles.js';
import { teaserLines, withAsideApart } from '../widget/customer/running-figure.js';
import { baseStyles } from '../widget/denki-savings.styles.js';
import { ja } from '../widget/wording/ja.js';
import { phrasesOf } from '../widget/wording/phrases.js';
import { quoteJa } from '../widget/wording/quote.ja.js';
import { wordingIn } from '../widget/wording/wording.js';
import type { Example } from './browser/shared.js';
import { escaped } from './markup.js';
import { stylesFor } from './used-styles.js';

const wording = wordingIn('ja', ja);
const { t, say, day } = wording;

const phrased = (text: string): string => `<span class="phrased">${phrasesOf(text).map(escaped).join('<wbr>')}</span>`;

const datesOf = ({ window: { from, to } }: Program): string =>
  to ? t.fromTo(day(from), day(to)) : t.opensOn(day(from));

/** An estimate moves with the season, and a late applicant may get less. */
const datedText = (context: Context): string => `金額は、${day(context.day)}時点の試算です。`;

/** Its dates, where the widget says how it stands today. */
export const standingOf = (program: Program): string =>
  `<p class="standing"><span class="badge">${program.window.automatic ? '実施' : '受付'}</span> <span>${datesOf(program)}</span></p>`;

/** The widget's card. */
function cardOf(program: Program, context: Context): string {
  const worth = teaserLines(wording, program, context)
    .map(withAsideApart)
    .map(([figure, aside]) => `<b>${phrased(figure)}</b>${aside && `<small>${escaped(aside)}</small>`}`);
  // What had ended when it was published has ended on every later day.
  const isPast = isWindowPast(program, context.day);
  return `<li class="card${isPast ? ' past' : ''}">
${standingOf(program)}
<div>${namesRetailer(program, context.programs) ? `<p class="muted">${escaped(say(program.retailer))}</p>` : ''}<h3>${phrased(say(program.name))}</h3></div>
<div class="worth"><p class="teaser">${worth.join('')}</p></div>
<p class="small">${escaped(say(program.summary))}</p>
<button class="button${isPast ? '' : ' primary'}" data-tap="${escaped(program.id)}">${isPast ? t.seeIfGot : t.start}</button>
</li>`;
}

/** A screen in the widget's own shadow root and styles, so that nothing moves when it takes over. The slot is for the loader's message. */
export function shadowRootOf(sheets: CSSResult[], screen: string): string {
  const body = `<div class="root" lang="ja"><b role="status"><slot></slot></b><div class="screen" lang="ja">
${screen}
</div></div>`;
  return `<template shadowrootmode="open"><style>${stylesFor(body, sheets)}</style>\n${body}</template>`;
}

/** The cards as plain HTML. */
export function firstScreen(context: Context): string {
  const { programs } = context;
  const isPrivate = !programs.some((program) => handsOff(program.applyUrl, program));
  return shadowRootOf(
    [baseStyles, cardStyles],
    `<div><h2>${t.title}</h2><p class="muted">${datedText(context)}${isPrivate ? t.sendsNothing : ''}</p></div>
<ul class="cards">${programs.map((program) => cardOf(program, context)).join('')}</ul>`,
  );
}

/** For search results and chat previews, which keep it for longer than a campaign lasts. */
export function descriptionOf(context: Context, example?: Example): string {
  if (example) return `${example.label}、${example.lead}${example.figure}${example.after}。${example.grounds}`;
  if (context.programs.length === 0) return quoteJa.heading;
  const lines = context.programs.map((program) =>
    [say(program.name) + t.aside(datesOf(program)), teaserLines(wording, program, context).join(t.comma)]
      .filter(Boolean)
      .join('：'),
  );
  return lines.join(t.stop) + t.stop + datedText(context);
}
