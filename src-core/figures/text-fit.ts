export interface TextMeasurer {
  font: string;
  measureText(text: string): { readonly width: number };
}

function withFont<T>(pen: TextMeasurer, font: string, measure: (widthOf: (text: string) => number) => T): T {
  const before = pen.font;
  pen.font = font;
  const result = measure((text) => pen.measureText(text).width);
  pen.font = before;
  return result;
}

/** Longer than anything that fits a figure; bounds the cost of measuring. */
const MOST_CHARACTERS = 400;

const oneLine = (text: string) => text.replace(/\s+/g, ' ').trim();

/** Shortens in the middle, since names in a series tend to differ at their ends. */
export function fitText(pen: TextMeasurer, font: string, text: string, width: number): string {
  return withFont(pen, font, (widthOf) => {
    const line = oneLine(text);
    if (widthOf(line) <= width) return line;
    const characters = [...line];
    const keeping = (count: number) =>
      `${characters.slice(0, Math.ceil(count * 0.6)).join('')}…${characters.slice(characters.length - Math.floor(count * 0.4)).join('')}`;
    let [fits, tooLong] = [1, Math.min(characters.length, MOST_CHARACTERS)];
    while (tooLong - fits > 1) {
      const middle = (fits + tooLong) >> 1;
      if (widthOf(keeping(middle)) <= width) fits = middle;
      else tooLong = middle;
    }
    return keeping(fits);
  });
}

/** Replaces the words with which all the names start, or end, by an ellipsis. */
function withoutSharedEnds(names: readonly string[]): string[] {
  const split = names.map((name) => oneLine(name).split(/(?<=[ _])/));
  const fewest = Math.min(...split.map(({ length }) => length));
  const shared = (at: number) => split.every((words) => words.at(at) === split[0].at(at));
  let [start, end] = [0, 0];
  while (start + 1 < fewest && shared(start)) start++;
  while (start + end + 1 < fewest && shared(-1 - end)) end++;
  return split.map(
    (words) =>
      `${start > 0 ? '…' : ''}${words
        .slice(start, words.length - end)
        .join('')
        .trimEnd()}${end > 0 ? '…' : ''}`,
  );
}

/** Shortens each name. Those that would then look alike show the part in which they differ. */
export function fitNames(pen: TextMeasurer, font: string, names: readonly string[], width: number): string[] {
  const fitted = names.map((name) => fitText(pen, font, name, width));
  for (const text of new Set(fitted)) {
    const alike = [...names.keys()].filter((i) => fitted[i] === text);
    if (alike.length < 2) continue;
    const parts = withoutSharedEnds(alike.map((i) => names[i]));
    alike.forEach((i, place) => (fitted[i] = fitText(pen, font, parts[place], width)));
  }
  return fitted;
}

/** Breaks at spaces and after underscores into at most `most` lines, and shortens what still does not fit. */
export function wrapText(
  pen: TextMeasurer,
  font: string,
  text: string,
  width: number,
  most: number,
): string[] {
  const lines = withFont(pen, font, (widthOf) => {
    const filled = [''];
    for (const word of oneLine(text).split(/(?<=[ _])/)) {
      const last = filled[filled.length - 1];
      if (last !== '' && filled.length < most && widthOf((last + word).trimEnd()) > width) filled.push(word);
      else filled[filled.length - 1] += word;
    }
    return filled;
  });
  return lines.map((line) => fitText(pen, font, line, width));
}
