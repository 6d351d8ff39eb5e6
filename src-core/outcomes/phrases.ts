const LISTED = 5;

/** `"a", "b" and "c"`, with a count for those beyond the first few. */
export function listNames(names: readonly string[]): string {
  const parts = names.slice(0, LISTED).map((name) => `“${name}”`);
  if (names.length > LISTED) parts.push(`${names.length - LISTED} more`);
  return parts.length > 1 ? `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}` : parts[0];
}

export function percent(share: number): string {
  return `${Math.round(100 * share)}%`;
}
