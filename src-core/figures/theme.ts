export interface Theme {
  readonly fontFamily: string;
  /** In CSS pixels. Marks and margins scale with it. */
  readonly fontSize: number;
  readonly background: string;
  readonly text: string;
  readonly mutedText: string;
  readonly axis: string;
  readonly grid: string;
  /** Fitted curves, and whatever was selected. */
  readonly accent: string;
  /** Set against the accent. */
  readonly contrast: string;
  /** Observations, and whatever was not selected. */
  readonly neutral: string;
  /** Series, in order of use. All colours are `#rrggbb`. */
  readonly palette: readonly string[];
}

// The palettes follow Okabe and Ito's colour-blind-safe set, without its yellow on white.
export const LIGHT: Theme = {
  fontFamily: 'Inter, "Helvetica Neue", Arial, sans-serif',
  fontSize: 12,
  background: '#ffffff',
  text: '#1a1f27',
  mutedText: '#566070',
  axis: '#8a93a1',
  grid: '#e9ecf0',
  accent: '#0a66a8',
  contrast: '#d55e00',
  neutral: '#6b7686',
  palette: ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#1a1f27'],
};

export const DARK: Theme = {
  ...LIGHT,
  background: '#1c2027',
  text: '#e7eaee',
  mutedText: '#a3acb9',
  axis: '#6c7686',
  grid: '#2e343e',
  accent: '#6cb6ef',
  contrast: '#f0a030',
  neutral: '#98a3b3',
  palette: ['#56b4e9', '#f0a030', '#2fc79b', '#e095bd', '#f0e442', '#f0763a', '#e7eaee'],
};

/** For exports, which are laid out at 96 pixels to the inch: the type is 7.5 points at any width. */
export const PRINT: Theme = { ...LIGHT, fontSize: 10 };

export function translucent(colour: string, opacity: number): string {
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
  return `rgba(${red}, ${green}, ${blue}, ${Number(opacity.toFixed(3))})`;
}

const DASHES = [[], [6, 3], [2, 2]];

/** The colour of a series, and a dash pattern that tells it apart once the colours repeat. */
export function seriesStyle(theme: Theme, index: number): { colour: string; dash: number[] } {
  const { palette } = theme;
  return {
    colour: palette[index % palette.length],
    dash: DASHES[Math.floor(index / palette.length) % DASHES.length],
  };
}
