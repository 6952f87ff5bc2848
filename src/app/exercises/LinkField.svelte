<!-- @component A link with the button that copies it. -->
<script lang="ts">
  import { t } from './messages.ts';

  const { label, link }: { label: string; link: string } = $props();
  const id = $props.id();
  let outcome = $state<{ link: string; copied: boolean }>();

  async function copy(): Promise<void> {
    outcome = undefined;
    try {
      await navigator.clipboard.writeText(link);
      outcome = { link, copied: true };
    } catch {
      outcome = { link, copied: false };
    }
  }
</script>

<label for={id}>{label}</label>
<div>
  <input {id} readonly value={link} onfocus={({ currentTarget }) => currentTarget.select()} />
  <button class="main" onclick={copy}>{t.copy}</button>
</div>
<p role="status">{outcome?.link !== link ? '' : outcome.copied ? t.copied : t.notCopied}</p>

<style>
  div {
    display: flex;
    gap: 0.4rem;
    margin-top: 0.2rem;
  }
  input {
    flex: 1;
    min-width: 0;
    color: var(--muted);
  }
  div button.main {
    padding-inline: 0.9rem;
  }
  p {
    min-height: 1.4em;
    margin: 0;
    color: var(--accent);
    font-size: 0.9rem;
  }
</style>
