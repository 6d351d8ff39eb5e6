/** Chromium lays out at most about 33 million device pixels; this leaves room for zoom on a dense screen. */
const LONGEST_SCROLL = 4_000_000;

export interface VirtualAxis {
  /** The length to give the scrolled content. */
  readonly length: number;
  /** The items in view, from `first` up to but not including `end`. */
  readonly first: number;
  readonly end: number;
  /** Where `first` starts, from the start of the view: zero or negative. */
  readonly shift: number;
  /** The scroll position nearest to the present one at which an item is wholly in view. */
  reveal(index: number): number;
}

/** Which of `count` equal items a scroll position shows. Beyond `LONGEST_SCROLL`, a pixel of scroll stands for several. */
export function virtualAxis(count: number, size: number, viewport: number, scroll: number): VirtualAxis {
  const total = count * size;
  const length = Math.min(total, LONGEST_SCROLL);
  const scale = total > length ? (total - viewport) / (length - viewport) : 1;
  const offset = Math.max(0, Math.min(scroll * scale, total - viewport));
  const first = Math.floor(offset / size);
  return {
    length,
    first,
    end: Math.min(count, Math.ceil((offset + viewport) / size)),
    shift: first * size - offset,
    reveal(index) {
      const start = index * size;
      if (start < offset || size > viewport) return Math.floor(start / scale);
      return start + size > offset + viewport ? Math.ceil((start + size - viewport) / scale) : scroll;
    },
  };
}

export const indicesIn = ({ first, end }: Pick<VirtualAxis, 'first' | 'end'>): number[] =>
  Array.from({ length: Math.max(0, end - first) }, (_, i) => first + i);
