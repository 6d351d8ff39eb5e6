<!-- Stands beside the screen and not over it, so that a figure and its explanation are seen together. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import Button from '../components/Button.svelte';
  import SearchInput from '../components/SearchInput.svelte';
  import { app } from '../state/app.svelte';
  import { help } from '../state/help.svelte';
  import { helpChapters, searchHelp } from './topics';

  const chapters = helpChapters(app.state?.platform === 'mac');
  let query = $state('');

  const topic = $derived(chapters.flatMap(({ topics }) => topics).find(({ id }) => id === help.topic));

  const opener = document.activeElement;
  onDestroy(() => opener instanceof HTMLElement && opener.focus({ preventScroll: true }));

  function onkeydown({ key, defaultPrevented }: KeyboardEvent) {
    if (key === 'Escape' && !defaultPrevented && !document.querySelector('dialog')) help.close();
  }
</script>

<svelte:window {onkeydown} />

<aside id="help" aria-label="Help">
  <div class="bar">
    {#if topic}
      <Button variant="quiet" icon="left" onclick={() => help.show()}>All topics</Button>
    {:else}
      <SearchInput label="Search the help" bind:value={query} />
    {/if}
    <Button variant="quiet" icon="close" label="Close the help" onclick={() => help.close()} />
  </div>
  {#key topic}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (a region that scrolls must be reachable by keyboard) -->
    <div class="body stack" role="group" aria-label={topic?.title ?? 'Topics'} tabindex="0">
      <h2 tabindex="-1" {@attach (heading) => heading.focus()}>{topic?.title ?? 'Help'}</h2>
      {#if topic}
        {#each topic.paragraphs as paragraph (paragraph)}<p>{paragraph}</p>{/each}
        {#each topic.terms ?? [] as [term, meaning] (term)}
          <dl class="small">
            <dt>{term}</dt>
            <dd class="muted">{meaning}</dd>
          </dl>
        {/each}
      {:else}
        {#each searchHelp(chapters, query) as chapter (chapter.title)}
          <div>
            <h3 class="muted">{chapter.title}</h3>
            <ul>
              {#each chapter.topics as { id, title } (id)}
                <li><Button variant="link" onclick={() => help.show(id)}>{title}</Button></li>
              {/each}
            </ul>
          </div>
        {:else}
          <p class="muted" role="status">No topic mentions “{query}”.</p>
        {/each}
      {/if}
    </div>
  {/key}
</aside>

<style>
  aside {
    display: flex;
    width: clamp(320px, 22vw, 420px);
    flex: none;
    flex-direction: column;
    border-left: 1px solid var(--line-button);
    background: var(--surface);
  }
  .bar {
    display: flex;
    height: 68px;
    flex: none;
    align-items: center;
    justify-content: space-between;
    padding: 0 var(--space-3);
    border-bottom: 1px solid var(--line);
    gap: var(--space-2);
  }
  .body {
    padding: var(--space-4) 20px var(--space-6);
    gap: var(--space-3);
    outline-offset: -2px;
    overflow-y: auto;
  }
  h3 {
    margin-bottom: 2px;
    font-size: var(--text-xs);
  }
  dt {
    font-weight: 600;
  }
  ul {
    padding: 0;
    list-style: none;
  }
  @media (max-width: 820px) {
    aside {
      position: absolute;
      z-index: 11;
      box-shadow: var(--shadow-raised);
      inset: 0 0 0 auto;
    }
    .bar {
      height: 44px;
    }
  }
</style>
