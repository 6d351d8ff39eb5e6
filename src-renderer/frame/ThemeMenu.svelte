<script lang="ts">
  import type { Theme } from '../../src-main/app/contract';
  import Menu from '../components/Menu.svelte';
  import { app } from '../state/app.svelte';
  import { attempt } from '../state/bridge.svelte';

  const THEMES: readonly [Theme, string][] = [
    ['system', 'As the system'],
    ['light', 'Light'],
    ['dark', 'Dark'],
  ];
</script>

<Menu
  variant="quiet"
  icon="theme"
  label="Theme"
  items={THEMES.map(([theme, label]) => ({
    label,
    checked: app.state?.theme === theme,
    run: () => attempt('app:set-theme', { theme }),
  }))}
/>
