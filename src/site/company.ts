export interface Company {
  name: string;
  /** The id of its supply area. Blank until chosen, and absent in a project from before there were areas. */
  area?: string;
  /** 登録番号 */
  registration?: string;
  /** `#rrggbb` */
  colour: string;
  /** `#rrggbb`, for a saving. */
  savingColour?: string;
  contact?: string;
  /** A PNG, as a data URL. */
  logo?: string;
  /** A JPEG three times as wide as it is high, as a data URL. */
  picture?: string;
  /** The first screen. Absent in a project from before the quote, which keeps its cards. */
  startsWith?: 'home' | 'campaigns';
  /** Of the quote's first screen. */
  heading?: string;
  /** The quote's apply link, and the words on its button. */
  applyUrl?: string;
  applyLabel?: string;
  /** The address of the folder that the files are uploaded to. */
  siteUrl?: string;
  /** The shops and flyers that each get a QR code. */
  sources?: string[];
}

export const WEB_ADDRESS = /^https?:\/\/[^\s"<>/]+(\/[^\s"<>]*)?$/;

/** `URL.canParse` is newer than the oldest browsers that we support. */
function isUrl(text: string): boolean {
  try {
    return Boolean(new URL(text));
  } catch {
    return false;
  }
}

/** The folder that the site is uploaded to, ending in a slash. Undefined until its address is known. */
export const folderOf = ({ siteUrl = '' }: Company): string | undefined =>
  WEB_ADDRESS.test(siteUrl) && isUrl(siteUrl)
    ? `${siteUrl.replace(/[?#].*/, '').replace(/\/(index\.html?)?$/, '')}/`
    : undefined;
