import { expect } from 'chai';
import { quote } from '../../../src/api.ts';
import { AOBA_PRICES, AOBA_PROGRAMS, mountQuote, ON_STANDARD, yenIn } from '../../support/aoba.js';
import { until } from '../../support/driver.js';
import { mount, printed } from '../../support/mount.js';

const HOME = {
  input: { answers: { hasPet: true, hasGas: false } },
  usage: { way: 'yen', yen: { amount: '16000' }, ...ON_STANDARD },
};
const told = ({ events }, kind) => events.filter(({ name }) => name === kind).map(({ detail }) => detail);

describe('a host’s quote', () => {
  it('is not shown unless it is asked for', async () => {
    const widget = await mount({ data: [AOBA_PRICES, ...AOBA_PROGRAMS], asOf: '2026-12-26' });
    await until(() => widget.find('.card'));
    expect(widget.find('.quote')).to.equal(null);
  });

  it('shows at once for a household, and reports what `quote` gives', async () => {
    const widget = await mountQuote({ household: HOME });
    const [best] = quote(HOME, { asOf: '2026-12-26', prices: [AOBA_PRICES], programs: AOBA_PROGRAMS }).offers;
    expect(told(widget, 'quote')).to.eql([
      {
        plan: 'large',
        programs: ['heavy', 'pet'],
        year: best.year.likely,
        saving: best.saving.likely,
        finding: 'cheaper',
      },
    ]);
    await widget.press('ちょこっと');
    widget.element.household = structuredClone(HOME);
    await widget.settle();
    expect(told(widget, 'quote').map(({ plan }) => plan)).to.eql(['large', 'small']);
  });

  it('prices a night plan on meter readings, and keeps them out of its link', async () => {
    const kwh = Array.from({ length: 365 * 24 }, (_, at) => (at % 24 === 2 ? '20' : '0'));
    const usage = { way: 'intervals', intervals: { from: '2025-12-15T00:00', minutes: 60, kwh }, ...ON_STANDARD };
    const widget = await mountQuote({ household: { usage }, shareUrl: '/page' });
    expect(widget.heading()).to.equal('おすすめ よるトク');
    await widget.press('保存・送る', 'QRコードを表示');
    expect(widget.find('[data-link]').href.length).to.be.below(1000);
  });

  it('fills the apply link with the plan’s code, its campaigns and the page’s UTM tags', async () => {
    const { search } = location;
    history.replaceState(null, '', `${search}&utm_source=mail%20mag`);
    const applyUrl = '/apply?p={plan}&c={programs}&a={amperes}&s={utm_source}&m={utm_medium}&f={source}&x={other}';
    const widget = await mountQuote({ household: HOME, applyUrl, source: 'flyer' });
    await widget.press('ちょこっと');
    const link = widget.find('[part=apply]');
    history.replaceState(null, '', search);
    expect(new URL(link.href).search).to.equal('?p=S%201&c=pet&a=40&s=mail%20mag&m=&f=flyer&x={other}');
    link.addEventListener('click', (event) => event.preventDefault());
    link.click();
    expect(told(widget, 'apply')).to.eql([
      {
        program: 'pet',
        plan: 'small',
        programs: ['pet'],
        saving: told(widget, 'quote').at(-1).saving,
        source: 'flyer',
      },
    ]);
  });

  it('takes the host’s heading and label as text, and no other words', async () => {
    const widget = await mountQuote({ texts: { heading: '<b>見直し</b>', apply: { ja: 'お申込み' } } });
    expect(widget.text('.opening h2')).to.equal('<b>見直し</b>');
    widget.element.household = HOME;
    await widget.settle();
    expect(widget.text('[part=apply]')).to.equal('お申込み');
    widget.element.texts = { caution: '' };
    await widget.settle();
    expect(widget.text('[role=alert]')).to.include('heading、lead、apply');
  });

  it('offers only the plans that are named', async () => {
    const widget = await mountQuote({ household: HOME, plans: 'small night' });
    expect(widget.all('[part=plan]')).to.have.length(2);
  });

  for (const [name, properties, message] of [
    ['no priced plan', { data: AOBA_PROGRAMS }, '料金が登録されたプランがありません'],
    ['a plan that is in no file', { plans: 'smal' }, '「smal」というプラン'],
    ['a household that is wrong', { household: { usage: { people: 0 } } }, 'usage.people'],
  ])
    it(`tells the host of ${name}`, async () =>
      expect((await mountQuote(properties)).text('[role=alert]')).to.include(message));

  it('is in English throughout, with nothing undefined', async () => {
    const widget = await mountQuote({ household: HOME, lang: 'en' });
    await widget.press('What this estimate assumes', 'Change answers');
    expect(widget.text('.verdict')).to.include('compared with your current plan, you save');
    expect(widget.text() + printed(widget)).not.to.match(/undefined|\[object/);
  });
});

describe('a shared quote', () => {
  it('says first whose it is and of which day, and can be worked out again for today', async () => {
    const sender = await mountQuote({ shareUrl: location.href });
    await sender.press(
      '4人',
      '16,000円',
      '北海道電力の従量電灯B',
      '40 A',
      'hasPet',
      '結果を見る',
      'ちょこっと',
      '保存・送る',
      'QRコードを表示',
    );
    const [verdict, { hash }] = [sender.text('.verdict'), new URL(sender.find('[data-link]').href)];
    expect(hash).to.match(/^#denki=4\./);
    sender.element.remove();
    history.replaceState(null, '', hash);
    const relative = await mountQuote({ asOf: '2027-01-30', view: 'campaigns' });
    expect(relative.text('.hero')).to.match(/^2026年12月26日に試算した内容です。リンクを作った方のご回答/);
    expect([relative.text('.verdict'), relative.find('[part=apply]')]).to.eql([verdict, null]);
    await relative.press('今日の日付で計算し直す');
    expect(relative.text('.breakdown')).to.include('2029年2月分まで');
    expect(relative.find('[part=apply]')).not.to.equal(null);
  });
});

describe('the tablet’s quote', () => {
  const served = async (properties) => {
    const widget = await mountQuote({ mode: 'staff', shopName: '札幌店', ...properties });
    await widget.press('北海道電力の従量電灯B', '40 A', '16,000円', 'hasPet');
    return widget;
  };

  it('follows each tap, with the same figure as the customer’s page', async () => {
    const [tablet, phone] = [
      await served(),
      await mountQuote({ household: { ...HOME, input: { answers: { hasPet: true } } } }),
    ];
    expect(yenIn(tablet.text('.big-figure'))).to.eql(yenIn(phone.text('.big-figure')));
    expect(printed(tablet))
      .to.include('電気料金のご提案')
      .and.include('札幌店')
      .and.include('供給条件の説明ではありません');
  });

  it('closes by a QR code, and opens no other tab', async () => {
    const widget = await served({ shareUrl: '/page' });
    await widget.press('QRコードで申し込む', '保存・送る', 'QRコードを表示');
    expect(widget.all('.qr')).to.have.length(2);
    expect(told(widget, 'apply')[0]).to.include({ plan: 'large' });
    expect(widget.all('a[href*=apply], a[href*=denki]')).to.eql([]);
  });

  it('holds back while a field is unfinished, and keeps its text', async () => {
    const widget = await served();
    await widget.fill({ kwh: '43o' });
    expect(widget.text('.live-quote > .notice')).to.include('明細');
    expect(printed(widget)).to.include('印刷できません');
    expect(widget.field('kwh').value).to.equal('43o');
  });

  it('has each campaign a tab away', async () => {
    const widget = await served();
    await widget.press('割引ごとに見る', 'ペット割');
    expect(widget.text('.gist')).to.include('対象です');
    await widget.press('料金の試算');
    expect(widget.all('.home-form input:checked')).to.have.length(4);
  });

  it('leaves nothing for the next customer, unless that is undone at once', async () => {
    const widget = await served();
    await widget.press('次のお客さま');
    expect(widget.all('.home-form input:checked')).to.eql([]);
    await widget.press('元に戻す');
    expect(widget.all('.home-form input:checked')).to.have.length(4);
    await widget.press('次のお客さま', '2人');
    expect(widget.text('.bar')).not.to.include('元に戻す');
  });

  it('says when its prices are over two months old', async () => {
    expect((await served({ asOf: '2027-01-31' })).text('.bar')).to.include('単価：2026年11月分まで');
    expect((await served({ asOf: '2027-02-01' })).text('.bar')).to.include('2026年11月分から更新されていません');
  });
});
