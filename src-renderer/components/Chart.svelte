<!-- A figure's plot alone. FigureView adds its title, caption and commands. -->
<script lang="ts">
  import { devicePixelRatio } from 'svelte/reactivity/window';
  import type { Figure, Theme } from '../../src-core/figures/figure';
  import { figureTheme } from '../state/theme.svelte';
  import { drawFigure, loadChartFonts } from './draw-figure';

  interface Props {
    figure: Figure;
    /** Unless given, the window's. */
    theme?: Theme;
  }

  let { figure, theme: fixedTheme }: Props = $props();

  const theme = $derived(fixedTheme ?? figureTheme());
  let width = $state(0);
  let ready = $state(false);

  /** A page of twenty charts opens at once if each waits until it is nearly in view. */
  function drawWhenNear(frame: HTMLElement) {
    const observer = new IntersectionObserver(
      async (entries) => {
        if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
        observer.disconnect();
        await loadChartFonts(figure);
        ready = true;
      },
      { root: frame.closest('dialog, [data-scrolls]'), rootMargin: '400px' },
    );
    observer.observe(frame);
    return () => observer.disconnect();
  }

  function draw(canvas: HTMLCanvasElement) {
    if (!ready || width === 0) return;
    const chart = drawFigure(canvas, figure, theme, width, devicePixelRatio.current ?? 1);
    return () => chart.destroy();
  }
</script>

<div
  class="frame"
  role="img"
  aria-label={figure.alt}
  data-drawn={ready}
  style:height="{figure.height(width || 480, theme)}px"
  bind:clientWidth={width}
  {@attach drawWhenNear}
>
  <canvas {@attach draw}></canvas>
</div>

<style>
  .frame {
    position: relative;
    min-width: 0;
    flex: none;
    overflow: hidden;
  }
  canvas {
    position: absolute;
  }
</style>
