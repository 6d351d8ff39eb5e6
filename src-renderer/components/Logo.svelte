<script lang="ts">
  import icon from '../../assets/icons/icon.svg';

  let { size }: { size: number } = $props();
</script>

<img src={icon} alt="" width={size} height={size} draggable="false" />

<style>
  img {
    flex: none;
    /* The icon has the margin that a dock expects. */
    scale: 1.16;
  }
</style>
