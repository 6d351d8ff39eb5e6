<script lang="ts"></script>

<span aria-hidden="true"></span>

<style>
  span {
    display: block;
    width: 16px;
    height: 16px;
    flex: none;
    border: 2px solid var(--line-button);
    border-radius: 50%;
    border-top-color: var(--accent);
    /* In steps: a smooth turn redraws the window sixty times a second while the analysis needs the processor. */
    animation: turn 1s steps(12) infinite;
  }
  @keyframes turn {
    to {
      rotate: 1turn;
    }
  }
</style>
