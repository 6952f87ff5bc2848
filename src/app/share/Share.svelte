<script lang="ts">
  import Menu from '../frame/Menu.svelte';
  import ViewLink from '../frame/ViewLink.svelte';
  import { MAX_LINK } from '../link/fragment.ts';
  import { HOME, workspace } from '../workspace.svelte.ts';
  import { t } from './messages.ts';

  /** About what the trees of a short sentence take, in pixels. */
  const FRAME_HEIGHT = 400;

  const KINDS = ['link', 'embed'] as const;
  type Kind = (typeof KINDS)[number];

  const texts = $derived.by(() => {
    const framed = workspace.link.href({ embed: 1, view: undefined, present: undefined }).replaceAll('&', '&amp;');
    const height = FRAME_HEIGHT * Math.max(1, workspace.sentences.filter(({ parse }) => parse).length);
    return {
      link: workspace.link.href(),
      embed: `<iframe src="${framed}" title="Satzklammer" width="100%" height="${height}"></iframe>`,
    };
  });
  const tooLong = $derived(texts.link.length > MAX_LINK);
  let outcome = $state<{ kind: Kind; copied: boolean }>();

  async function copy(kind: Kind): Promise<void> {
    outcome = undefined;
    if (tooLong) return;
    try {
      await navigator.clipboard.writeText(texts[kind]);
      outcome = { kind, copied: true };
    } catch {
      outcome = { kind, copied: false };
    }
  }

  /** A shared link must show the same trees after the weights have changed. Edits keep their edition's weights anyway. */
  function onopen(): void {
    if (!workspace.link.get('edits')) for (const { holding } of workspace.sentences) workspace.link.set(holding);
    void copy('link');
  }
</script>

<Menu label={t.share} {onopen}>
  {#snippet content(close)}
    {#each tooLong ? [] : KINDS as kind (kind)}
      <label for="share-{kind}">{t[kind]}</label>
      <div>
        <input id="share-{kind}" readonly value={texts[kind]} onfocus={({ currentTarget }) => currentTarget.select()} />
        <button class="outlined" aria-label="{t.copy}: {t[kind]}" onclick={() => copy(kind)}>{t.copy}</button>
      </div>
      <p role="status">{outcome?.kind !== kind ? '' : outcome.copied ? t.copied : t.notCopied}</p>
    {:else}
      <p class="notice error">{t.tooLong}</p>
    {/each}
    {#if workspace.view === HOME && workspace.hasView('homework')}
      <p class="homework" onclickcapture={close}><ViewLink view="homework">{t.homework}</ViewLink></p>
    {/if}
  {/snippet}
</Menu>

<style>
  div {
    display: flex;
    gap: 0.5rem;
    margin-top: 0.25rem;
  }
  input {
    flex: 1;
    min-width: 0;
    color: var(--muted);
  }
  [role='status'] {
    min-height: 1.4em;
    margin: 0.15rem 0 0.25rem;
    color: var(--accent);
    font-size: 0.9rem;
  }
  .homework {
    margin: 0;
  }
</style>
