import type { Context, Interview } from '../interview/state/state.js';
import { type Quoting, quotingIn } from '../widget/quote/quoting.js';
import type { View } from '../widget/view.js';
import { ja } from '../widget/wording/ja.js';
import { wordingIn } from '../widget/wording/wording.js';

const japanese = wordingIn('ja', ja);
const ignore = (): undefined => undefined;

/** What the quote's screens are given, for drawing them once with no element behind them. */
export const quotingFor = (context: Context, interview: Interview, more: Partial<View> = {}): Quoting =>
  quotingIn({
    ...japanese,
    japanese,
    interview,
    context,
    today: context.day,
    canReadTyping: false,
    canUndoWipe: false,
    shop: {},
    visitTags: {},
    texts: {},
    dispatch: ignore,
    print: ignore,
    applyUrlOf: ignore,
    onApply: ignore,
    onApplyFor: ignore,
    ...more,
  });
