import { type Doubt, warningIf } from './warning.js';

const BOASTS = new RegExp(
  [
    '(?:必ず|かならず)(?!しも)',
    '(?:絶対|ぜったい|ゼッタイ)(?!値)',
    '確実に(?=安|お得|おトク|下が)',
    '最安値?|最低価格',
    '(?:一番|いちばん|最も|もっとも|どこよりも?)(?:お?安|お得|おトク)[いく]?',
    '(?:日本|業界|地域)(?:一(?![律部般覧帯円括時])|1位)',
    'ナンバー・?(?:ワン|1)|(?<![a-z])No\\.? ?1(?![\\d,]?\\d)',
    '\\b(?:cheapest|lowest price|guaranteed? (?:to save|savings?)|always (?:cheaper|saves?)|number one)\\b',
  ].join('|'),
  'gi',
);

const REQUEST = /^[^。!?\n]*?(?:ください|下さい|お願い|必要)/;
const BENEFIT =
  /安く|安い|お得|おトク|下が|もらえ|貰え|当た|節約|(?:割引|値引き?|還元|進呈|プレゼント)(?:[、!]|し|され|にな|いたし|です)/;

/** 必ずご確認ください promises nothing. Such a request runs on to its ください with no benefit named on the way. */
function isRequest(said: string, rest: string): boolean {
  const request = /^(?:必ず|かならず|絶対)/.test(said) && REQUEST.exec(rest);
  return Boolean(request && !BENEFIT.test(request[0]));
}

/** Promises and rankings that a retailer would have to prove. The text is half-width. */
export const boastsIn = (text: string, path: string): Doubt[] =>
  [...text.matchAll(BOASTS)].flatMap(({ 0: said, index }) =>
    warningIf(
      !isRequest(said, text.slice(index + said.length)),
      ['boast', said],
      path,
      `Says "${said}", a claim that needs proof and can mislead. Reword it`,
      `「${said}」は、根拠がないと誤解を招く表現です。言い換えてください`,
    ),
  );
