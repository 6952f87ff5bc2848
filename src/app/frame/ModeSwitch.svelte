<!-- @component The one choice that sets the views and the terms. -->
<script lang="ts">
  import { MODES } from '../announcement.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { t } from './messages.ts';
</script>

<div role="group" aria-label={t.mode}>
  {#each MODES as mode (mode)}
    <button
      aria-pressed={workspace.mode === mode}
      title={t.modesAbout[mode]}
      onclick={() => workspace.chooseMode(mode)}
    >
      {t.modes[mode]}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    border-radius: 1rem;
    background: var(--wash);
    color: var(--muted);
    font-size: 0.92rem;
  }
  button {
    padding-inline: 0.7rem;
    border-radius: 1rem;
  }
  @media (max-width: 22rem) {
    button {
      padding-inline: 0.45rem;
    }
  }
  button[aria-pressed='true'] {
    border-color: var(--line);
    background: var(--raised);
  }
</style>
