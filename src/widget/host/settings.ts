import { twoDigits } from '../../basics/calendar.js';
import type { Text } from '../../basics/language.js';
import { jsonOf } from '../../basics/records.js';

/** What the host has set, as it set it. An attribute that could not be converted is left as its text. */
export interface Given {
  programs?: unknown;
  mode?: unknown;
  shareUrl?: unknown;
  applyUrls?: unknown;
  idleTimeout?: unknown;
  view?: unknown;
  applyUrl?: unknown;
  texts?: unknown;
}

const TEXT_KEYS = ['heading', 'lead', 'apply'] as const;

/** Cautions and claims are not among them, so a host cannot replace those. */
export type HostTexts = Partial<Record<(typeof TEXT_KEYS)[number], Text>>;

export interface BadSetting {
  name: 'programs' | 'mode' | 'share-url' | 'apply-urls' | 'idle-timeout' | 'view' | 'apply-url' | 'texts';
  text: string;
}

/** The same, read where it can mean one thing. The rest is in `bad`, to be shown. */
export interface Settings {
  shareUrl?: string;
  applyUrls: Record<string, string>;
  applyUrl?: string;
  texts: HostTexts;
  bad: BadSetting[];
}

/** A word processor or a blog's editor curls quotes, and a browser then takes them for part of the value. */
export const unquoted = (value: unknown): string => `${value ?? ''}`.trim().replace(/^["'“”‘’″]+|["'“”‘’″]+$/g, '');

const SECONDS: Record<string, number> = { '': 1, s: 1, 秒: 1, m: 60, 分: 60, h: 3600, 時間: 3600 };

/** For `idle-timeout`: `300`, `5m`, `5 min`, `5分`. */
export function secondsFrom(text: string | null): number | string | null {
  const [, count, unit = ''] =
    /^(\d+(?:\.\d+)?) ?(?:(s|m|h)(?:ec(?:ond)?s?|in(?:ute)?s?|(?:ou)?rs?)?|(?=[秒分時])(秒|分|時間))?$/i
      .exec(unquoted(text).normalize('NFKC'))
      ?.filter(Boolean) ?? [];
  return count ? Number(count) * SECONDS[unit.toLowerCase()]! : text;
}

/** For `apply-urls`: JSON, or the same in other quotes. */
export function linksFrom(text: string | null): unknown {
  for (const json of [
    text,
    unquoted(text)
      .replace(/['“”‘’″]/g, '"')
      .replace(/,\s*}$/, '}'),
  ]) {
    try {
      return JSON.parse(json!);
    } catch {
      // Try the next spelling.
    }
  }
  return text;
}

/** An absolute http(s) URL, or nothing: `javascript:` and the like never become a link. */
export function safeUrl(given: unknown): string | undefined {
  const text = typeof given === 'string' || given instanceof URL ? unquoted(given) : '';
  // A browser would take a host with no scheme, or a mistyped scheme, for a page of this site.
  if (!text || /^www\.|^[\w-]+(\.[\w-]+)*\.(jp|com|net|org)(\/|$)|^\w+\/\/|\s/.test(text)) return undefined;
  try {
    const { href, protocol } = new URL(text, document.baseURI);
    return /^https?:$/.test(protocol) ? href : undefined;
  } catch {
    return undefined;
  }
}

export const modeFrom = (given: unknown): string | undefined =>
  ['staff', 'customer'].find((name) => name === unquoted(given).toLowerCase());

export const viewFrom = (given: unknown): string | undefined =>
  ['quote', 'campaigns'].find((name) => name === unquoted(given).toLowerCase());

const isWords = (text: unknown): boolean => typeof text === 'string' && text.trim() !== '';

function textsFrom(given: unknown): HostTexts | undefined {
  const texts = typeof given === 'string' ? linksFrom(given) : given;
  const isSound = ([key, text]: [string, { ja?: unknown; en?: unknown } | undefined]): boolean =>
    (TEXT_KEYS as readonly string[]).includes(key) &&
    (text === undefined || isWords(text) || (isWords(text?.ja) && isWords(text.en ?? text.ja)));
  return texts && typeof texts === 'object' && Object.entries(texts).every(isSound) ? texts : undefined;
}

/** Not always a day: the screen refuses one that is not. */
export const dayFrom = (given: unknown): string =>
  unquoted(given)
    .normalize('NFKC')
    .replace(
      /^(\d{4})[-/.年](\d\d?)[-/.月](\d\d?)日?$/,
      (_, year, month, date) => `${year}-${twoDigits(month)}-${twoDigits(date)}`,
    );

export const idsFrom = (given: unknown): string[] => `${given ?? ''}`.match(/[^\s,、"'“”‘’″[\]]+/g) ?? [];

export function idleSecondsFrom(given: unknown): number | undefined {
  const seconds = secondsFrom(unquoted(given));
  return typeof seconds === 'number' ? seconds : undefined;
}

export function settingsOf({
  programs,
  mode,
  shareUrl,
  applyUrls,
  idleTimeout,
  view,
  applyUrl,
  texts,
}: Given): Settings {
  const bad: BadSetting[] = [];
  const check = <T>(name: BadSetting['name'], given: unknown, read: T | undefined): T | undefined => {
    if (read === undefined && unquoted(given)) bad.push({ name, text: unquoted(given) });
    return read;
  };
  const links = typeof applyUrls === 'string' ? linksFrom(applyUrls) : applyUrls;
  const byProgram = check(
    'apply-urls',
    applyUrls,
    typeof links === 'object' && !Array.isArray(links) ? (links ?? {}) : undefined,
  );
  // Curly quotes hold nothing together, so the value has stopped at its first space.
  if (/^[“‘][^”’]*$/.test(`${programs}`)) check('programs', programs, undefined);
  check('mode', mode, modeFrom(mode));
  check('idle-timeout', idleTimeout, idleSecondsFrom(idleTimeout));
  check('view', view, viewFrom(view));
  return {
    applyUrl: check('apply-url', applyUrl, safeUrl(applyUrl)),
    texts: check('texts', texts && typeof texts === 'object' ? jsonOf(texts) : texts, textsFrom(texts)) ?? {},
    shareUrl: check('share-url', shareUrl, safeUrl(shareUrl)),
    applyUrls: Object.fromEntries(
      Object.entries(byProgram ?? {}).map(([id, url]) => [id, check('apply-urls', url, safeUrl(url)) ?? '']),
    ),
    bad,
  };
}

const looseName = (name: string): string => name.replace(/[-_]|s$/g, '');

/** Attributes that are one of ours but for a hyphen or a plural, each with the name that was meant. */
export const misspeltAttributes = (given: string[], known: string[]): [written: string, meant: string][] =>
  given.flatMap((written) => {
    const meant = known.find((name) => looseName(name) === looseName(written));
    return meant && !known.includes(written) && !given.includes(meant) ? [[written, meant] as [string, string]] : [];
  });
