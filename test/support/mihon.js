/** The taps of a family of four with a child and gas, on the demo's page or its tablet. */
export const MIHON_FAMILY = ['4人', '16,000円', '東京電力の従量電灯B', '40 A', '12歳以下', 'ガスも'];
