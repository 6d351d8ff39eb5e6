import { MediaQuery } from 'svelte/reactivity';
import { DARK, LIGHT, type Theme } from '../../src-core/figures/theme';

const prefersDark = new MediaQuery('prefers-color-scheme: dark');

// The background is the window's --surface, on which every chart is drawn.
const DARK_ON_SURFACE: Theme = { ...DARK, background: '#1c2027' };

/** The figures' theme that matches the window's at this moment. */
export function figureTheme(): Theme {
  return prefersDark.current ? DARK_ON_SURFACE : LIGHT;
}
