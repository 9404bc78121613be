import child from './mihon/child.json';
import gas from './mihon/gas.json';
import gift from './mihon/gift.json';

export { default as prices } from './mihon/prices.json';

/** The made-up retailer's own. */
export const campaigns = [child, gas, gift];
