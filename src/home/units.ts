/** Readings are added up in whole units, so that no sum drifts. Half of an hour's reading is still whole. */
export const UNITS_IN_KWH = 2_000_000;

export const added = (figures: number[]): number => figures.reduce((a, b) => a + b, 0);
