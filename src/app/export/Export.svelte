<script lang="ts">
  import { causeIn } from '../frame/causes.ts';
  import Menu from '../frame/Menu.svelte';
  import { workspace } from '../workspace.svelte.ts';
  import { copy, save } from './deliver.ts';
  import { BRACKETINGS, type Format, FORMATS } from './formats.ts';
  import { t } from './messages.ts';

  const SCOPES = ['both', 's', 'b'] as const;

  let scope = $state<(typeof SCOPES)[number]>('both');
  let bracketing = $state.raw(BRACKETINGS[0]);
  let outcome = $state('');
  const parsed = $derived(workspace.sentences.filter(({ parse }) => parse));
  const chosen = $derived(parsed.filter(({ key }) => parsed.length === 1 || scope === 'both' || key === scope));
  /** At school, the formats for linguists come with the trees. */
  const picturesOnly = $derived(workspace.school && !workspace.showsTrees);
  const formats = $derived(FORMATS.filter(({ type }) => !picturesOnly || type.startsWith('image/')));

  async function run(deliver: typeof save, format: Format): Promise<void> {
    outcome = '';
    try {
      await deliver(format, chosen);
      if (deliver === copy) outcome = t.copied(t.formats[format.name]);
    } catch (error) {
      outcome = `${t.failed} ${causeIn(workspace.locale, (error as Error).message)}`;
    }
  }
</script>

<Menu label={t.export} onopen={() => (outcome = '')}>
  {#snippet content(close)}
    {#if parsed.length === 0}
      <p>{t.nothing}</p>
    {:else}
      {#if parsed.length > 1}
        <div role="radiogroup" aria-label={t.which}>
          {#each SCOPES as value (value)}
            <label><input type="radio" name="scope" {value} bind:group={scope} /> {t.scopes[value]}</label>
          {/each}
        </div>
      {/if}
      <div class="formats">
        {#each formats as listed (listed.name)}
          {@const format = BRACKETINGS.includes(listed) ? bracketing : listed}
          {@const name = t.formats[format.name]}
          {@const disabled = format.needs && !workspace.panes.some((pane) => format.needs?.().includes(pane))}
          {#if format === bracketing}
            <select aria-label={t.notation} {disabled} bind:value={bracketing}>
              {#each BRACKETINGS as value (value.name)}<option {value}>{t.formats[value.name]}</option>{/each}
            </select>
          {:else}
            <span>{name}</span>
          {/if}
          <button class="outlined" aria-label="{t.save}: {name}" {disabled} onclick={() => run(save, format)}>
            {t.save}
          </button>
          <button class="outlined" aria-label="{t.copy}: {name}" {disabled} onclick={() => run(copy, format)}>
            {t.copy}
          </button>
        {/each}
        <button
          class="outlined print"
          onclick={() => {
            close();
            print();
          }}
        >
          {t.print}
        </button>
      </div>
      {#await import('../pins/SaveCorrected.svelte') then { default: SaveCorrected }}
        <SaveCorrected />
      {:catch error}
        <p class="notice error">{t.failed} {causeIn(workspace.locale, error.message)}</p>
      {/await}
      <p role="status">{outcome}</p>
      <p class="muted">{picturesOnly ? t.picturesNote : t.note}</p>
    {/if}
  {/snippet}
</Menu>

<style>
  [role='radiogroup'] {
    display: flex;
    gap: 1.25rem;
    margin-bottom: 0.75rem;
  }
  input {
    margin: 0;
    accent-color: var(--accent);
  }
  .formats {
    display: grid;
    grid-template-columns: 1fr auto auto;
    align-items: center;
    gap: 0.4rem;
  }
  select {
    justify-self: start;
    margin-left: -0.3rem;
    padding-inline: 0;
  }
  .print {
    grid-column: 2 / 4;
  }
  p {
    margin: 0.3rem 0 0;
    font-size: 0.9rem;
  }
  [role='status'] {
    color: var(--accent);
  }
</style>
