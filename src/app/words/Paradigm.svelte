<script lang="ts">
  import type { Paradigm } from '../../lookup/paradigm.ts';
  import { titleOf } from '../glossary/terms.ts';
  import { localised } from '../translate.ts';
  import { workspace } from '../workspace.svelte.ts';
  import AttributeList from './AttributeList.svelte';
  import { t } from './messages.ts';
  import WordLink from './WordLink.svelte';

  const { paradigm }: { paradigm: Paradigm } = $props();
  const { lemma, prefix, category, classes, origin, tables, others, conversions, family } = $derived(paradigm);
  const inflection = $derived(!workspace.school && classes.length > 0 && `${t.inflectionClass} ${classes.join(', ')}`);
  const lang = $derived(workspace.grammarName);
</script>

<section aria-label={t.paradigm(lemma)}>
  <h3>
    <span class="cited" {lang}>
      {#if prefix}<span class="prefix">{prefix}</span>|{/if}{lemma.slice(prefix?.length)}
    </span>
    <small class="muted">
      {[titleOf(category), inflection, t.origins[origin]].filter(Boolean).join(' · ')}
    </small>
  </h3>
  <div class="tables">
    {#each tables as { title, columns, rows }, index (index)}
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls on a phone) -->
      <div class="scroller" tabindex="0" role="group" aria-label={localised(title)}>
        <table>
          <caption class="caption">{localised(title)}</caption>
          <thead>
            <tr>
              <td></td>
              {#each columns as column, index (index)}<th scope="col">{localised(column)}</th>{/each}
            </tr>
          </thead>
          <tbody>
            {#each rows as { label, cells }, index (index)}
              <tr>
                <th scope="row">{localised(label)}</th>
                {#each cells as cell, index (index)}
                  <td {lang}>
                    {#each cell as { text, rare } (text)}<div class:muted={rare}>
                        {rare ? `(${text})` : text}
                      </div>{/each}
                  </td>
                {/each}
              </tr>
            {/each}
          </tbody>
        </table>
      </div>
    {/each}
  </div>
  {#if prefix}<p class="muted gap">{t.gap}</p>{/if}
  {#if others.length > 0}
    <details open={tables.length === 0}>
      <summary class="muted">{t.otherForms(others.length)}</summary>
      <ul>
        {#each others as { text, attributes }, index (index)}
          <li><span class="form" {lang}>{text}</span> <AttributeList {attributes} /></li>
        {/each}
      </ul>
    </details>
  {/if}
  {#if conversions.length > 0}
    <h4 class="caption">{t.conversions}</h4>
    <p class="links">
      {#each conversions as word (word)}<WordLink {word} />{/each}
    </p>
  {/if}
  {#if family}
    <h4 class="caption">{t.prefixesOf} <span class="stem"><WordLink word={family.stem} /></span></h4>
    <p class="links">
      {#each family.prefixes as other (other)}<WordLink word={other + family.stem} text={other} />{/each}
    </p>
  {/if}
</section>

<style>
  section {
    margin-top: 1.75rem;
  }
  h3 {
    margin: 0;
    font-size: 1.4rem;
    overflow-wrap: anywhere;
  }
  small {
    margin-left: 0.5rem;
    font: 0.9rem var(--sans);
  }
  .prefix {
    color: var(--accent);
  }
  .tables {
    display: flex;
    flex-wrap: wrap;
    gap: 0.75rem 3rem;
  }
  .scroller {
    max-width: 100%;
    overflow-x: auto;
  }
  table {
    border-bottom: 1px solid var(--line);
    border-collapse: collapse;
  }
  caption {
    text-align: left;
  }
  thead {
    border-top: 1px solid var(--line);
  }
  tbody tr {
    border-top: 1px solid var(--hairline);
  }
  th,
  td {
    padding: 0.2rem 1.4rem 0.2rem 0;
    text-align: left;
    vertical-align: baseline;
    white-space: nowrap;
  }
  @media (max-width: 30rem) {
    th,
    td {
      padding-right: 0.5rem;
    }
  }
  th {
    color: var(--muted);
    font-size: 0.9rem;
    font-weight: inherit;
  }
  td,
  .form {
    font-family: var(--serif);
  }
  .form {
    margin-right: 1rem;
  }
  .gap,
  details {
    margin: 0.5rem 0 0;
    font-size: 0.9rem;
  }
  ul {
    margin: 0.25rem 0 0;
    padding: 0;
    font-size: 1rem;
    list-style: none;
  }
  h4 {
    margin-top: 0.75rem;
  }
  .stem {
    font-size: 1rem;
    letter-spacing: 0;
    text-transform: none;
  }
  .links {
    display: flex;
    flex-wrap: wrap;
    gap: 0.2rem 0.8rem;
    margin: 0;
  }
</style>
