import { AMPERES } from '../editing/presets.js';
import { figureIn } from './figure.js';
import { type Entry, namingWords, ownWords } from './table.js';

/** The kWh, kVA or kW that a price is for. */
export interface Span {
  from?: number;
  upTo?: number;
}

export type Season = '夏季' | '冬季' | '夏季・冬季';

/** What a rate table's words say that a price is for. */
export type Charge =
  | { kind: 'minimum' | 'flat' }
  | { kind: 'byAmperes'; sizes: number[]; each?: number }
  | ({ kind: 'perKva' | 'perKw'; isFirst: boolean } & Span)
  | ({ kind: 'block' } & Span)
  | ({ kind: 'tiers'; step?: number; season?: Season } & Span)
  | { kind: 'bands'; label: string; isTiered: boolean; season?: Season };

const BAND = /昼|夜|朝|夕|デイ|ナイト|タイム|時間|休日|平日|ピーク|\d時|\d:\d\d/;
const NOT_A_RATE = /燃料|賦課金|割引|手数料|再エネ|託送|工事|解約|差額|増減|ポイント/;
const SEASON = /\(?((夏季?・?冬?|冬)季?(以外|を除く)?|その他の?季節?|他季|春秋季?)(\([^)]*\))?\)?/g;

const tidy = (words: string[]): string =>
  words
    .join(' ')
    .replace(/(?<=\d),(?=\d{3})/g, '')
    .replace(/キロワット時|kwh/gi, 'kWh')
    .replace(/キロボルトアンペア|kva/gi, 'kVA')
    .replace(/キロワット|kw/gi, 'kW')
    .replaceAll('アンペア', 'A')
    .replace(/(?<=\d) (?=kW|kVA|A)/g, '')
    .replaceAll('〜', '~');

const numberIn = (text: string, pattern: RegExp): number | undefined => Number(pattern.exec(text)?.[1]) || undefined;

/** The unit in 「1kWhにつき」 or 「1契約」. Its 1 is not a bound, unless a word such as まで makes it one. */
const UNIT = /(?<![\d.~-]|最初の)1(kWh|kVA|kW|契約|[かヶカケ]月)(?!h| ?(まで|迄|以|未満|を?[こ超越]))/g;

/** 121~300 and 120~300 both start above 120. A 最低料金 may end at any kWh, such as 四国's 11. */
const boundAt = (start: number, floor?: number): number => (start % 5 === 0 || start === floor ? start : start - 1);

function spanIn(words: string, floor?: number): Span {
  const text = words
    .replace(/(\d+[~-])?\d+(:\d\d|時|月(\d+日)?)|\d+\/\d+/g, '')
    .replace(UNIT, '')
    // The numbers of two cells must not run together.
    .replace(/ ?(kWh|kVA|kW) ?(?=(\d)?)/g, (_, __, digit?: string) => (digit ? ' ' : ''));
  const start = numberIn(text, /(\d+) ?(?:[~-]|から|以上)/);
  const from = numberIn(text, /(\d+)を?(?:こえ|超|越)/) ?? ((start && boundAt(start, floor)) || undefined);
  const upTo = numberIn(text, /(\d+)(?:まで|迄|以下|以内|未満)/) ?? numberIn(text, /(?:[~-] ?|最初の)(\d+)/);
  // Where spaces part the cells, 「301kWh~ 1kWh」 comes as one.
  return { from, upTo: upTo === 1 && from ? undefined : upTo };
}

function amperesIn(text: string): Charge | undefined {
  const list = /(?:\d+(?:A|A?[ ・、,/~-]{1,3}))*?\d+A(?![a-z])(?: ?[・、,/~-]? ?\d+A)*/i.exec(text.slice(0, 200))?.[0];
  if (!list) return undefined;
  const sizes = list.match(/\d+/g)!.map(Number);
  if (sizes.some((size) => size < 1 || size > 999)) return undefined;
  if (sizes.length === 1 && /A ?(につき|あたり|当た?り|ごと|毎)/.test(text))
    return { kind: 'byAmperes', sizes: AMPERES, each: sizes[0] };
  const isRange = /[~-]/.test(list) || /A ?(まで|以下)|~\d+A/.test(text);
  const least = sizes.length > 1 ? sizes[0]! : 0;
  const within = isRange ? AMPERES.filter((size) => size >= least && size <= sizes.at(-1)!) : [];
  return { kind: 'byAmperes', sizes: [...new Set([...within, ...sizes])] };
}

const bandName = (words: string[]): string =>
  tidy(words.filter((word) => BAND.test(word)))
    .replace(SEASON, '')
    .replace(/電力量料金|1kWh(につき|あたり)?|\(?(最初の)?\d+kWh.*/g, '')
    .trim();

/** Undefined for the rest of the year. */
function seasonIn(words: string[]): Season | undefined {
  const text = words.find((one) => /夏|冬|他の?季|春秋/.test(one)) ?? '';
  if (/他の?季|春秋|[夏冬]季?(以外|を除)/.test(text)) return undefined;
  return text.includes('夏') ? (text.includes('冬') ? '夏季・冬季' : '夏季') : text.includes('冬') ? '冬季' : undefined;
}

/** `group` is the nearest merged cells and titles, which count only for what `words` leave open. */
function chargeIn(words: string[], group: string[], floor?: number): Charge | string | undefined {
  const text = tidy(words);
  const span = spanIn(text, floor);
  const hasSpan = Boolean(span.from ?? span.upTo);
  const isPerKwh = /(?<!\d)1kWh|\/kWh/.test(text);
  const seasonal = { season: seasonIn([...words, ...group]) };
  if (/最低月額|月額最低/.test(text)) return { kind: 'minimum' };
  if (NOT_A_RATE.test(text.replace(/\([^)]*(除|別|含)[^)]*\)/g, ''))) return '基本料金・電力量料金ではありません';
  const isUnderBlock = /最低料金/.test(group[0] ?? '') && span.upTo && !isPerKwh;
  if ((/最低料金(?!.*[こ超]え)/.test(text) || isUnderBlock) && !span.from) return { kind: 'block', upTo: span.upTo };
  const amperes = amperesIn(text);
  if (amperes) return amperes;
  if (/kVA|kW(?!h)/.test(text) && !/\dkWh/.test(text)) {
    const size = numberIn(text, /(\d+)(?:kVA|kW)/) ?? 1;
    const isEach = /(?<!\d)1(kVA|kW)(?!まで)|\/(kVA|kW)/.test(text);
    if (!hasSpan && size !== 1) return '契約容量ごとの金額は登録できません。1 kVA・1 kWあたりの単価を入れてください';
    const isFirst = Boolean(span.upTo) && (!isEach || /最初の/.test(text) || /契約につき/.test(text));
    // 「6kVA以上」 says who may have the plan. Only 「6kVAをこえる」 says where a price starts.
    const isBounded = isFirst || /[こ超]え|超/.test(text);
    return { kind: text.includes('kVA') ? 'perKva' : 'perKw', isFirst, ...(isBounded && span) };
  }
  if (/基本料金/.test(text)) return { kind: 'flat' };
  const step = numberIn(
    text.replace(/[一二三四]/, (kanji) => `${' 一二三四'.indexOf(kanji)}`),
    /(\d)段/,
  );
  const isTiered = hasSpan || Boolean(step);
  const bandAbove = group.slice(0, 2).find((word) => BAND.test(word) && !/プラン|別/.test(word));
  const days =
    /平日|休日/.test(text) || !BAND.test(text) ? [] : group.slice(0, 1).filter((word) => /^(平日|休日)/.test(word));
  const label =
    bandName([...days, ...words]) || (bandAbove && (isTiered || /季|kWh/.test(text)) ? bandName([bandAbove]) : '');
  if (label) return { kind: 'bands', label, isTiered: isTiered && /\dkWh|段/.test(text), ...seasonal };
  const isEnergy = /kWh|段|電力量|従量|季|[こ超]え|超過/.test(text);
  return isEnergy ? { kind: 'tiers', step, ...span, ...seasonal } : undefined;
}

/** The charge, or the cause for leaving the figure. The nearest words that say anything decide. `floor` is a 最低料金's kWh. */
export function chargeOf(entry: Entry, floor?: number): Charge | string {
  const { headings, group } = entry;
  // A second price in brackets is no bound, though it follows 「300kWh~」.
  const remarks = entry.remarks.filter((remark) => !figureIn(remark));
  const inRow = [...namingWords(entry), ...remarks];
  // A heading adds to its row's words only where it says what is priced, since 「基本料金(円/kWh)」 may head any row.
  const telling = headings.filter(
    (word) => /\d ?(A|k|アンペア|キロ|段)|季|最低|差額|増減/i.test(word) || BAND.test(word),
  );
  const section = group.find((word) => word.length < 20 && (NOT_A_RATE.test(word) || /料金/.test(word)));
  const isUnderOther = section && NOT_A_RATE.test(section) && !/(基本|電力量|最低.*)料金/.test(inRow.join());
  if (isUnderOther) return `「${section}」の金額は、ここでは取り込みません`;
  return (
    chargeIn([...inRow, ...telling], group, floor) ??
    chargeIn(ownWords({ ...entry, remarks }), group, floor) ??
    (inRow.every((word) => /契約|月|円|単価|一律/.test(word)) ? chargeIn(group.slice(0, 1), []) : undefined) ??
    '何の単価か読めません'
  );
}
