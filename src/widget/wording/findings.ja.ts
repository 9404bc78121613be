type Sign = 'cheaper' | 'dearer' | 'about-same' | 'depends';

export const findingsJa = {
  noMonth: 'その月のプランの単価がわからないため、明細とは比べられません。',
  onBill: { during: '割引がつくと', after: '割引の終了後は', without: '割引を含めないと' },
  thatMonth: (when: string, sign: Sign, amount: string, isMore: boolean) =>
    sign === 'about-same'
      ? `${when}、この月ならほぼ同じです`
      : sign === 'depends'
        ? `${when}、この月なら${amount}${isMore ? '高い' : '安い'}見込みですが、条件しだいで高くも安くもなります`
        : `${when}、この月なら${amount}${isMore ? '高く' : '安く'}なっていました`,
  ofBill: (bill: string, kwh: string, total: string, plan: string) =>
    `${bill}（${kwh} kWh、${total}）を${plan}で計算しました。`,
  onPlan: { during: '割引を含む1年目は', after: '割引の終了後は', without: '割引を含めないと' },
  finding: (when: string, plan: string, sign: Sign, amount: string, isMore: boolean) =>
    sign === 'about-same'
      ? `${when}、${plan}とほぼ同じです`
      : sign === 'depends'
        ? `${when}、${plan}より月平均${amount}${isMore ? '高い' : '安い'}見込みですが、条件しだいで高くも安くもなります`
        : `${when}、${plan}より月平均${amount}${isMore ? '高く' : '安く'}なります`,
  ofPlans: (from: string, monthly: string, to: string) =>
    `${from}（月平均${monthly}）と${to}を、同じ使用量の12か月分で比べました。`,
  planNeeds: (conditions: string) => `プランの条件：${conditions}。`,
  prices: (sides: string) => `単価は、わかっている月までのものです（${sides}）。`,
  side: (plan: string, bill: string, isCapped?: boolean) =>
    `${plan}：${bill}${isCapped === undefined ? '' : `・燃料費調整の上限${isCapped ? 'あり' : 'なし'}`}`,
};
