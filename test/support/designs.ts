import { draws, plainTable } from './plain-table';

/** Four near-copies of each of 40 patients, whose outcome is random. */
export function copiedPatients(seed: number) {
  const { column, noise } = draws(seed, 160);
  const copies = (jitter) => {
    const own = column(noise);
    return column((row) => own[row >> 2] + jitter * noise());
  };
  const markers = Object.fromEntries(Array.from({ length: 30 }, (_, j) => [`m${j}`, copies(0.05)]));
  return plainTable(
    { patient: column((row) => `p${row >> 2}`), y: copies(0), ...markers },
    { patient: 'identifier' },
  );
}

/** The outcome curves with age, and `mirror` follows that curve closely. `marker` has an effect of its own. */
export function ageMirror(seed: number) {
  const { uniform, normal, noise, bystanders } = draws(seed, 250);
  const [age, marker] = [uniform(), normal()];
  const curve = age.map((x) => Math.exp(1.5 * x));
  return plainTable({
    y: curve.map((value, row) => value + 0.5 * marker[row] + noise()),
    age: age.map((x) => Math.round(60 + 25 * x)),
    mirror: curve.map((value) => value + 0.3 * noise()),
    marker,
    ...bystanders(15),
  });
}
