function differences(want, got, path) {
  if (want === null || typeof want !== 'object') return want === got ? [] : [`${path}: want ${want}, got ${got}`];
  return Object.entries(want).flatMap(([key, value]) => differences(value, got?.[key], `${path}.${key}`));
}

/** Where an engine departs from a worked case. The cases are model-computed from the terms; keys they omit are free. */
export function departuresFrom({ program, input, asOf, expect }, { evaluate, programs }) {
  const result = evaluate(programs[program], input, { asOf });
  const months = Object.fromEntries(result.months.map((row) => [row.month, row]));
  return differences(expect, { ...result, months, monthCount: result.months.length }, 'result');
}
