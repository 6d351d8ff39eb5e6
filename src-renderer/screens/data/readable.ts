const MOST_RECORDED_DECIMALS = 4;

/** A number with more decimals than anyone records, cut to what the eye can use. Other text stays as it is. */
export function readable(text: string): string {
  const [, decimals, exponent] = /^-?\d+\.(\d+)(e[+-]\d+)?$/.exec(text) ?? [];
  if (decimals === undefined || decimals.length <= MOST_RECORDED_DECIMALS) return text;
  const value = Number(text);
  if (exponent) return value.toExponential(3);
  const wanted = Math.max(2, 3 - Math.floor(Math.log10(Math.abs(value))));
  return decimals.length <= wanted ? text : value.toFixed(wanted);
}
