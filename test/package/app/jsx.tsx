import 'denki-savings';
import type {} from 'denki-savings/jsx';

export const widget = (
  <denki-savings
    programs="nanto-chiiki-ouen"
    as-of="2026-12-20"
    applyUrls={{ 'nanto-chiiki-ouen': '/apply' }}
    ondenki-result={({ detail }) => detail.eligibility satisfies string}
  />
);

// @ts-expect-error There is no such mode.
export const kiosk = <denki-savings mode="kiosk" />;
