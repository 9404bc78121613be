// Every part in one file, which the split build falls back on. part-loader.ts says why.
export * as files from '../../files/document.js';
export * as arrivals from '../../interview/arrivals.js';
export * as journey from '../customer/journey.js';
export * as result from '../result/result.js';
export * as tools from '../result/tools.js';
export * as staff from '../staff/staff.js';
export * as english from '../wording/en.js';
