import { expect } from 'chai';
import { until } from '../../support/driver.js';
import { NANTO } from '../../support/households.js';
import { mountProgram } from '../../support/mount.js';

describe('the browser’s history', () => {
  it('is left alone by default', async () => {
    const before = JSON.stringify(history.state);
    await (await mountProgram(NANTO)).press('いま活動している');
    expect(JSON.stringify(history.state)).to.equal(before);
  });

  it('with `history`, goes back one question at a time, and holds no answer', async () => {
    const widget = await mountProgram(NANTO, { history: true });
    await widget.press('いま活動している', 'いいえ', 'なし');
    expect(JSON.stringify(history.state)).to.not.match(/akari|current/);
    history.back();
    await until(() => widget.heading().includes('応援プラン'));
    await widget.press('戻る');
    await until(() => history.state.denkiSavings.depth === 1);
    expect(widget.heading()).to.include('受けたこと');
    history.back();
    await until(() => widget.heading().includes('協力隊'));
  });
});
