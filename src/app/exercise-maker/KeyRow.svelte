<!-- @component The key of one sentence, with the ways to change it. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { Patch } from '../../exercises/compose.ts';
  import type { Concern } from '../../exercises/draft.ts';
  import { LIMITS } from '../../exercises/exercise.ts';
  import Key from '../exercise-player/Key.svelte';
  import { said } from '../exercise-player/speech.ts';
  import type { Entry, Plan } from '../exercises/plan.svelte.ts';
  import Cause from '../frame/Cause.svelte';
  import PinList from '../pins/PinList.svelte';
  import { workspace } from '../workspace.svelte.ts';
  import KeyEditor from './KeyEditor.svelte';
  import { t } from './messages.ts';

  interface Props {
    plan: Plan;
    entry: Entry;
    concern: Concern | undefined;
    /** Whether the questions are shown that pupils get as hints. */
    asking: boolean;
  }

  const { plan, entry, concern, asking }: Props = $props();
  const { first } = workspace;
  const { index, text, item, drafted, revision } = $derived(entry);
  const draft = $derived(drafted?.draft);
  const { dropped, also = [] } = $derived(revision);
  const open = $derived(first.passage?.index === index && first.wanted === index);
  const pinning = $derived(open && !!first.correcting);
  const changed = $derived(!!revision.key || also.length > 0);
  /** Pins speak of phrases. A single word's class or a comma is quicker set by hand. */
  const byPins = $derived(plan.task === 'parts');

  let editing = $state<'key' | 'also'>();
  let row: HTMLElement;
  let correct = $state<HTMLElement>();

  async function pin(): Promise<void> {
    editing = undefined;
    first.pickSentence(index);
    first.correct([]);
    await tick();
    row.scrollIntoView({ block: 'start' });
  }

  function edit(what: typeof editing): void {
    first.correct(undefined);
    editing = what;
  }

  async function close(patch?: Patch): Promise<void> {
    if (editing === 'key' && patch)
      plan.revise(entry, { key: patch.text || patch.gone.length + patch.added.length > 0 ? patch : undefined });
    else if (patch && (patch.text || patch.gone.length + patch.added.length > 0))
      plan.revise(entry, { also: [...also, patch] });
    editing = undefined;
    await tick();
    correct?.focus();
  }
</script>

<li aria-label={t.sentence(index + 1)} class:unsure={concern} bind:this={row}>
  <span class="number muted" aria-hidden="true">{index + 1}</span>
  <div>
    {#if plan.task === 'rephrase' || (!editing && (!item || dropped))}
      <p class="source muted" class:dropped lang={workspace.grammarName}>{text}</p>
    {/if}
    {#if editing && draft}
      <KeyEditor exercise={plan.exercise} {draft} {revision} second={editing === 'also'} onclose={close}>
        {#if editing === 'key'}<button class="quiet" onclick={pin}>{t.byPins}</button>{/if}
      </KeyEditor>
    {:else}
      {#if item && !dropped}<Key exercise={plan.exercise} {item} />{/if}
      {#each asking && item && !dropped ? item.keys[0] : [] as { ask }, at (at)}
        {#if ask}<p class="cited muted" lang={workspace.grammarName}>{ask}</p>{/if}
      {/each}
      {#if open && first.pins.length > 0}<PinList sentence={first} />{/if}
      <div class="foot">
        <p class={concern ? 'concern' : 'muted'}>
          {#if dropped}{t.dropped}
          {:else if drafted?.refusal}<Cause message={drafted.refusal} />
          {:else if concern}{t.concerns[concern]}
          {:else if draft && !item}{t.nothing}
          {:else if revision.key || entry.said.pins.length > 0}{t.corrected}{/if}
          {dropped || revision.key ? '' : said(draft?.remark)}
        </p>
        {#if !drafted?.refusal}
          <span class="actions">
            {#if !dropped}
              <button
                class="quiet"
                onclick={() => (byPins && !pinning && !revision.key ? pin() : edit('key'))}
                bind:this={correct}
              >
                {byPins && pinning ? t.byHand : t.correct}
              </button>
              {#if item && also.length < LIMITS.keys - 1}<button class="quiet" onclick={() => edit('also')}>
                  {t.second}
                </button>{/if}
              {#if changed}
                <button
                  class="quiet"
                  onclick={() => {
                    correct?.focus();
                    plan.revise(entry, { key: undefined, also: undefined });
                  }}
                >
                  {t.reset}
                </button>
              {/if}
            {/if}
            {#if item || dropped}
              <button class="quiet" onclick={() => plan.revise(entry, { dropped: !dropped || undefined })}>
                {dropped ? t.restore : t.drop}
              </button>
            {/if}
          </span>
        {/if}
      </div>
    {/if}
  </div>
</li>

<style>
  li {
    display: grid;
    grid-template-columns: 1.7rem minmax(0, 1fr);
    padding: 0.6rem 0 0.2rem;
    border-bottom: 1px solid var(--hairline);
  }
  .number {
    padding-top: 0.2rem;
  }
  p {
    margin: 0;
    overflow-wrap: anywhere;
  }
  .source {
    font: 1.15rem/1.4 var(--serif);
  }
  .dropped {
    text-decoration: line-through;
  }
  .foot {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    font-size: 0.9rem;
  }
  .concern {
    padding: 0 0.35rem;
    border-radius: 3px;
    background: var(--marker);
  }
  .actions {
    margin: 0 -0.55rem 0 auto;
  }
  .quiet {
    color: var(--accent);
  }
</style>
