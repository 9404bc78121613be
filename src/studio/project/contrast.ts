export const COLOUR_PATTERN = /^#[\da-f]{6}$/;

/** WCAG's least ratio for text. The accent is both text on white, and the ground of white text. */
export const LEAST_CONTRAST = 4.5;

const channelsOf = (colour: string): number[] => [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));

export function contrastWithWhite(colour: string): number {
  const [red, green, blue] = channelsOf(colour)
    .map((channel) => channel / 255)
    .map((share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4));
  return 1.05 / (0.2126 * red! + 0.7152 * green! + 0.0722 * blue! + 0.05);
}

/** The same hue, just dark enough to read, even on the widget's tinted boxes. */
export function darkenedToRead(colour: string): string {
  if (contrastWithWhite(colour) >= LEAST_CONTRAST + 0.6) return colour;
  return darkenedToRead(
    `#${channelsOf(colour)
      .map((channel) =>
        Math.floor(channel * 0.96)
          .toString(16)
          .padStart(2, '0'),
      )
      .join('')}`,
  );
}
