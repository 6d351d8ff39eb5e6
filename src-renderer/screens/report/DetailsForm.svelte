<!-- The report's title, author and notes. Each key press is stored, so that saving or closing loses none. -->
<script lang="ts">
  import type { ReportDetails } from '../../../src-main/projects/project';
  import Field from '../../components/Field.svelte';
  import { attempt } from '../../state/bridge.svelte';

  let { details }: { details: ReportDetails } = $props();

  // The fields own their text from here on: the stored copy lags behind quick typing.
  // svelte-ignore state_referenced_locally
  const typed = $state({ ...details });

  const store = (name: 'title' | 'author' | 'notes') => (text: string) => {
    typed[name] = text;
    void attempt('report:change', { [name]: text });
  };
</script>

<Field label="Title">
  {#snippet children(control)}
    <input
      {...control}
      dir="auto"
      maxlength="500"
      placeholder="Named after the outcome"
      bind:value={() => typed.title, store('title')}
    />
  {/snippet}
</Field>
<Field label="Author">
  {#snippet children(control)}
    <input {...control} dir="auto" maxlength="500" bind:value={() => typed.author, store('author')} />
  {/snippet}
</Field>
<Field label="Notes">
  {#snippet children(control)}
    <textarea
      {...control}
      dir="auto"
      rows="4"
      maxlength="50000"
      placeholder="The setting, the patients, your reading of the result"
      bind:value={() => typed.notes, store('notes')}></textarea>
  {/snippet}
</Field>
