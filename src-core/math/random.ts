import seedrandom from 'seedrandom';

/** Uniform on [0, 1). */
export type Random = () => number;

/** A stream that depends on the seed and on the names of what it is for, and on nothing else. */
export function randomStream(seed: number, ...purpose: readonly (string | number)[]): Random {
  return seedrandom.alea(JSON.stringify([seed, ...purpose]));
}

/** A seed for a part of the work, to hand to a task or a model. */
export function deriveSeed(seed: number, ...purpose: readonly (string | number)[]): number {
  return Math.floor(randomStream(seed, ...purpose)() * 2 ** 31);
}

/** A standard normal draw (Box and Muller 1958). */
export function normal(random: Random): number {
  return Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

/** Fisher-Yates, in place. */
export function shuffle<T extends { length: number; [index: number]: unknown }>(items: T, random: Random): T {
  for (let i = items.length - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1));
    const item = items[i];
    items[i] = items[j];
    items[j] = item;
  }
  return items;
}
