// Every part in one file, which the split build falls back on. part-loader.ts says why.
export * as files from '../../files/document.js';
export * as arrivals from '../../interview/link/arrivals.js';
export * as journey from '../customer/journey.js';
export * as result from '../result/result.js';
export * as together from '../result/together.js';
export * as tools from '../result/tools.js';
export * as staff from '../staff/staff.js';
export * as english from '../wording/en.js';
export { default as hokkaido } from '../../prices/areas/hokkaido.json';
export { default as tohoku } from '../../prices/areas/tohoku.json';
export { default as tokyo } from '../../prices/areas/tokyo.json';
export { default as chubu } from '../../prices/areas/chubu.json';
export { default as hokuriku } from '../../prices/areas/hokuriku.json';
export { default as kansai } from '../../prices/areas/kansai.json';
export { default as chugoku } from '../../prices/areas/chugoku.json';
export { default as shikoku } from '../../prices/areas/shikoku.json';
export { default as kyushu } from '../../prices/areas/kyushu.json';
export { default as okinawa } from '../../prices/areas/okinawa.json';
