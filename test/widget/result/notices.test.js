import { expect } from 'chai';
import { writeLink } from '../../../src/interview/link/link.ts';
import { household, NANTO, OPEN_ON, TOHOKU } from '../../support/households.js';
import { mount, mountFilled, mountProgram, printed } from '../../support/mount.js';

const applyUrls = { [NANTO]: 'https://retailer.example/apply', [TOHOKU]: 'https://retailer.example/apply' };

function open(fragment, properties) {
  document.querySelector('denki-savings')?.remove();
  history.replaceState(null, '', fragment);
  return mount({ applyUrls, ...properties });
}

describe('a result as of another day', () => {
  const madeOn = (asOf) => writeLink({ program: NANTO, asOf, input: household(NANTO) });

  // なんと takes applications until 2030-03-31.
  it('says so in the summary and on paper, and keeps the button until the last day', async () => {
    const widget = await open(madeOn('2026-04-20'), { asOf: '2030-03-31' });
    for (const text of [widget.text('.summary'), printed(widget)])
      expect(text)
        .to.match(/2026年4月20日時点の..です（今日ではありません）/)
        .and.not.include('受付を終えました');
    expect(widget.all('.day')).to.have.length(1);
    expect(widget.all('[part=apply]')).to.have.length(1);
  });

  for (const mode of ['customer', 'staff'])
    for (const day of ['2026-03-01', '2026-04-20', '2030-03-31'])
      it(`asks no ${mode} to apply after the deadline, by a link of ${day}`, async () => {
        const widget = await open(madeOn(day), { asOf: '2030-04-01', mode });
        await widget.press('お申込みとご注意');
        for (const text of [widget.text('.summary'), printed(widget)])
          expect(text)
            .to.match(/今日ではありません.*2030年3月31日に受付を終えました/s)
            .and.not.match(/お申し込みください|retailer\.example/);
        expect(widget.text()).to.not.include('お申し込みください');
        expect(widget.all('[part=apply], .journey .badge.open')).to.eql([]);
      });

  it('is 受付中, with its button, where it was made before the window opened', async () => {
    const widget = await open(madeOn('2026-03-20'), { asOf: '2026-12-26', applyUrls });
    expect(widget.all('[part=apply], .journey .badge.open')).to.have.length(2);
    expect(widget.text())
      .to.include('2026年12月26日時点で見る')
      .and.not.match(/受付前|元に戻す/);
  });

  it('is not 受付中 on its card after the deadline', async () => {
    const widget = await open(madeOn('2026-04-20'), { asOf: '2030-04-01' });
    await widget.press('割引の一覧へ');
    expect(widget.text('.cards')).to.include('2026年4月20日時点の表示です').and.not.include('受付中');
  });

  it('has no button in 受付中だったころの表示, and goes back from the summary', async () => {
    const widget = await mountFilled(TOHOKU, {}, {}, { asOf: '2026-12-26', applyUrls });
    await widget.press('条件と前提', '受付中だったころの表示');
    for (const text of [widget.text('.summary'), printed(widget)])
      expect(text).to.match(/2024年.*今日ではありません.*終了しました/s);
    expect(widget.all('[part=apply], .badge.open')).to.eql([]);
    await widget.press('2026年12月26日時点で見る');
    expect(widget.text()).to.not.match(/2024年\S*時点の表示/);
  });

  it('says nothing of the day on today’s result', async () => {
    const widget = await mountFilled(NANTO, {}, {}, { asOf: null });
    expect(widget.text()).to.not.include('時点の表示');
  });
});

describe('a sample household’s link', () => {
  const properties = { asOf: OPEN_ON[NANTO], shareUrl: 'https://retailer.example/' };
  const linkOn = (widget) => new URL(widget.find('[data-link]').href ?? widget.find('[data-link]').dataset.link).hash;

  async function openSample() {
    const tablet = await mountProgram(NANTO, { ...properties, mode: 'staff' });
    await tablet.press('例：協力隊員', 'QRコード');
    return open(linkOn(tablet), properties);
  }

  it('opens marked 見本, on screen, aloud, on paper and on its card, with no apply button', async () => {
    const phone = await openSample();
    for (const text of [phone.text('.summary'), phone.find('[role=status]').textContent, printed(phone)])
      expect(text).to.match(/見本.*9,507円/s);
    expect(phone.all('[part=apply]')).to.eql([]);
    await phone.press('割引の一覧へ');
    expect(phone.text('.card .worth')).to.match(/見本.*9,507円/);
  });

  it('stays a sample when it is changed and sent on', async () => {
    const phone = await openSample();
    await phone.change('ご契約');
    expect(phone.text('.journey')).to.include('見本');
    await phone.press('戻る', '保存・送る', 'QRコードを表示');
    expect((await open(linkOn(phone), properties)).text('.summary')).to.include('見本');
  });

  it('leaves none of its answers to the customer', async () => {
    const phone = await openSample();
    await phone.press('ご自身の条件で調べる', 'いま活動している', 'いいえ', 'なし', 'プランB', '60 A');
    expect(phone.text('.summary')).to.include('19,014円').and.not.include('見本');
    expect(phone.all('[part=apply]')).to.have.length(1);
  });
});
