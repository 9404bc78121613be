import hokkaido from './areas/hokkaido.json';
import tohoku from './areas/tohoku.json';
import tokyo from './areas/tokyo.json';
import chubu from './areas/chubu.json';
import hokuriku from './areas/hokuriku.json';
import kansai from './areas/kansai.json';
import chugoku from './areas/chugoku.json';
import shikoku from './areas/shikoku.json';
import kyushu from './areas/kyushu.json';
import okinawa from './areas/okinawa.json';
import { japan, type PriceBook } from './price-book.js';
import type { PriceFile } from './price-file.js';

/** All that is bundled. The widget does not import this: it fetches the areas that it needs. */
export const bundledPrices: PriceBook = [
  japan,
  ...([hokkaido, tohoku, tokyo, chubu, hokuriku, kansai, chugoku, shikoku, kyushu, okinawa] as unknown as PriceFile[]),
];
