/** Estimates are withheld until this much has been seen: the first moments say little about the rest. */
const LEAST_SECONDS = 2;
const LEAST_FRACTION = 0.03;

/** In words, rounded so that the figure does not flicker. Undefined while it is too early to say. */
export function timeLeft(fraction: number, elapsedSeconds: number): string | undefined {
  if (elapsedSeconds < LEAST_SECONDS || fraction < LEAST_FRACTION) return undefined;
  const seconds = (elapsedSeconds * (1 - fraction)) / fraction;
  if (seconds < 7.5) return 'A few seconds left';
  if (seconds < 52.5) return `About ${Math.round(seconds / 5) * 5} seconds left`;
  if (seconds < 90) return 'About a minute left';
  if (seconds < 5400) return `About ${Math.round(seconds / 60)} minutes left`;
  return `About ${Math.round(seconds / 3600)} hours left`;
}
