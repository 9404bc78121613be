export const shareJa = {
  cannotCopy: 'コピーできませんでした。次のリンクを選択して、コピーしてください。',
  holds:
    'リンクには、試算日、もしもの試算、次のご回答が入ります。サーバーには送られませんが、リンクを見た人は誰でも読めます。',
  event: (kind: string, day: string) => `${kind}（${day}）`,
  estimatedBills: (months: string) => `${months}の請求の見込み額`,
  birthDates: '生年月日が含まれます。ご本人以外には見せないでください。',
  copy: 'リンクをコピー',
  copied: 'リンクをコピーしました。',
  send: 'リンクを保存・送信',
  showQr: 'QRコードを表示',
  scan: 'スマートフォンのカメラで読み取ると、この結果が開きます。',
  qr: 'この試算を開くQRコード',
  link: 'この試算のリンク',
  noQr: '入力が多いため、QRコードにはできません。リンクをお使いください。',
  tooLong: '入力が多すぎてリンクにできません。印刷をご利用ください。',
};
