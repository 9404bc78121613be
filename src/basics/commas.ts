/** Groups the thousands of every number in a text, without passing through a float. */
export const withCommas = (text: string): string =>
  text.replace(/(\.\d+)|\d{4,}/g, (digits, decimals?: string) => decimals ?? digits.replace(/\B(?=(\d{3})+$)/g, ','));
