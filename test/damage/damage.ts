import fc from 'fast-check';

export interface Damage {
  readonly changes: readonly (readonly [at: number, removed: number, put: readonly number[]])[];
  readonly end: number | null;
}

const SIZES = [
  0,
  1,
  2 ** 15,
  2 ** 16 - 1,
  4_999_999,
  2 ** 24,
  2 ** 27,
  2 ** 30,
  2 ** 31 - 1,
  2 ** 32 - 1,
  2 ** 32 - 6,
];
const littleEndian = (size: number, length: number) =>
  Array.from({ length }, (_, i) => Math.floor(size / 256 ** i) % 256);
const varying = (size: number): number[] =>
  size < 128 ? [size] : [128 + (size % 128), ...varying(Math.floor(size / 128))];

/** A size that a header may claim, in each way that some format writes one. */
const claims = SIZES.flatMap((size) => [
  ...[2, 4, 8].map((length) => littleEndian(size, length)),
  littleEndian(size, 4).reverse(),
  varying(size),
  ...[10, 30].map((base) => [...Buffer.from(size.toString(base).toUpperCase())]),
]);

/** Up to three changes, and perhaps a cut. Long stretches of padding are passed over. */
export function damageTo(whole: Uint8Array): fc.Arbitrary<Damage> {
  const isPadding = (at: number) => whole.subarray(at, at + 12).every((byte) => byte === whole[at - 4]);
  const places = [...whole.keys()].filter((at) => !isPadding(at));
  // Most formats describe themselves at one end or the other.
  const ends = [...places.slice(0, 400), ...places.slice(-400)];
  const among = (list: readonly number[]) => fc.noBias(fc.nat(list.length - 1)).map((i) => list[i]);
  const place = fc.oneof(among(places), among(places), among(ends));
  const claim = fc.noBias(fc.constantFrom(...claims));
  const change = fc.oneof(
    fc.tuple(place, fc.constant(1), fc.tuple(fc.noBias(fc.nat(255)))),
    fc.tuple(place, fc.nat(7)).map(([at, bit]) => [at, 1, [whole[at] ^ (1 << bit)]] as const),
    fc.tuple(place, claim).map(([at, put]) => [at, put.length, put] as const),
    fc.tuple(place, claim).map(([at, put]) => [at - (at % 4), put.length, put] as const),
    fc.tuple(place, fc.nat(2), claim),
  );
  const end = fc.oneof({ arbitrary: fc.constant(null), weight: 7 }, { arbitrary: place, weight: 1 });
  return fc.record({ changes: fc.array(change, { minLength: 1, maxLength: 3 }), end });
}

export function damaged(whole: Uint8Array, { changes, end }: Damage): Uint8Array {
  let bytes = Buffer.from(whole);
  for (const [at, removed, put] of changes)
    bytes = Buffer.concat([bytes.subarray(0, at), Buffer.from(put), bytes.subarray(at + removed)]);
  return new Uint8Array(bytes.subarray(0, end ?? undefined));
}
