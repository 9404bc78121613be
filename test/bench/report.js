export const print = (what, figure) => console.log(`${what.padEnd(52)}${figure}`);

export const growth = ([small, large], unit) =>
  `${small.toFixed(2)} → ${large.toFixed(2)} ${unit} (×${(large / small).toFixed(1)})`;
