<!-- Leads to any section of a long page of results. -->
<script lang="ts">
  import Menu, { type MenuItem } from '../../components/Menu.svelte';

  let items = $state.raw<MenuItem[]>([]);

  function goTo(heading: HTMLElement) {
    heading.tabIndex = -1;
    heading.focus({ preventScroll: true });
    heading.scrollIntoView({ block: 'start' });
  }

  function listSections() {
    items = [...document.querySelectorAll<HTMLElement>('[data-scrolls] h2')].map((heading) => ({
      label: heading.closest('section[aria-label]')?.getAttribute('aria-label') ?? heading.innerText,
      run: () => goTo(heading),
    }));
  }
</script>

<Menu variant="quiet" icon="menu" {items} onopen={listSections}>Go to</Menu>
