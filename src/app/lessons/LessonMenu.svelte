<!-- @component The lessons, with every example one click away. -->
<script lang="ts">
  import Menu from '../frame/Menu.svelte';
  import { titled } from '../glossary/terms.ts';
  import { offeredForms } from '../parsing/forms.ts';
  import { localised } from '../translate.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { course, visit } from './course.ts';
  import { t } from './messages.ts';
</script>

<Menu label={t.examples} wide>
  {#snippet content(close)}
    {@const forms = offeredForms().choices}
    <div class="lessons">
      {#each course() as stops, index (index)}
        {@const { title, text } = titled(localised(stops[0].lesson.heading))}
        <div class="lesson">
          <h2><span class="muted">{index + 1}</span> {title}</h2>
          <p class="muted">{text}</p>
          <ul lang={workspace.grammarName}>
            {#each stops as stop (stop.name)}
              {@const form = forms.find(({ name }) => name === stop.example.parameters.as)}
              <li>
                <button
                  class="cited"
                  onclick={() => {
                    visit(stop);
                    close();
                  }}
                >
                  {stop.example.parameters.s}
                  {#if form}<span class="muted" lang={workspace.locale}>→ {localised(form.label)}</span>{/if}
                </button>
              </li>
            {/each}
          </ul>
        </div>
      {:else}
        <p>{t.none}</p>
      {/each}
    </div>
    <p><a href="NOTICE.txt" target="_blank">{t.credits}</a></p>
  {/snippet}
</Menu>

<style>
  .lessons {
    columns: 17rem;
    column-gap: 2rem;
  }
  .lesson {
    padding-bottom: 1rem;
    break-inside: avoid;
  }
  h2 {
    margin: 0;
    font-size: 1.15rem;
  }
  p {
    margin: 0.1rem 0 0.2rem;
    font-size: 0.9rem;
  }
  ul {
    margin: 0 -0.55rem;
    padding: 0;
    list-style: none;
  }
  button span {
    font: 0.85rem var(--sans);
    white-space: nowrap;
  }
  button {
    width: 100%;
    color: var(--accent);
    text-align: left;
  }
</style>
