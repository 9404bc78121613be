const SUFFIXES: Record<string, string> = { 北海道: '', 東京: '都', 京都: '府', 大阪: '府' };

/** Each prefecture's Japanese and English name, in the official order from north to south. */
export const PREFECTURES: { ja: string; en: string }[] = (
  '北海道Hokkaido青森Aomori岩手Iwate宮城Miyagi秋田Akita山形Yamagata福島Fukushima茨城Ibaraki栃木Tochigi群馬Gunma' +
  '埼玉Saitama千葉Chiba東京Tokyo神奈川Kanagawa新潟Niigata富山Toyama石川Ishikawa福井Fukui山梨Yamanashi長野Nagano' +
  '岐阜Gifu静岡Shizuoka愛知Aichi三重Mie滋賀Shiga京都Kyoto大阪Osaka兵庫Hyogo奈良Nara和歌山Wakayama鳥取Tottori' +
  '島根Shimane岡山Okayama広島Hiroshima山口Yamaguchi徳島Tokushima香川Kagawa愛媛Ehime高知Kochi福岡Fukuoka佐賀Saga' +
  '長崎Nagasaki熊本Kumamoto大分Oita宮崎Miyazaki鹿児島Kagoshima沖縄Okinawa'
)
  .match(/\W+\w+/g)!
  .map((pair) => {
    const stem = pair.replace(/\w+/, '');
    return { ja: stem + (SUFFIXES[stem] ?? '県'), en: pair.slice(stem.length) };
  });
