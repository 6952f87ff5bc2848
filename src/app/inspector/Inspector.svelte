<!-- @component The selected node: what it is, its word, its rule and its record. -->
<script lang="ts">
  import type { Analysis, Parse } from '../../trees/analysis.ts';
  import { annotator } from '../annotation/annotator.ts';
  import { Query } from '../engine/query.svelte.ts';
  import { escapes } from '../frame/escape.ts';
  import ViewLink from '../frame/ViewLink.svelte';
  import Term from '../glossary/Term.svelte';
  import { meaningOf, termOf, titleOf } from '../glossary/terms.ts';
  import { motherOf, quote, tokensOf } from '../parsing/nodes.ts';
  import type { Sentence } from '../parsing/sentence.svelte.ts';
  import Record from '../record/Record.svelte';
  import { school } from '../school/school.svelte.ts';
  import { workspace } from '../workspace.svelte.ts';
  import { t } from './messages.ts';

  const { sentence }: { sentence: Sentence } = $props();
  const { parse, analysis, selected: node } = $derived(sentence);
  const lang = $derived(workspace.grammarName);
  const mother = $derived(analysis && node && motherOf(node, analysis.derivation));
  const tagged = new Query(
    (): [Parse, Analysis] | undefined => parse && analysis && [parse, analysis],
    annotator.annotate,
  );
  const head = $derived(tagged.value?.find(({ word }) => word === node?.head));
  const form = $derived(analysis && head && school.taggedForm(analysis, head));
  let technical = $state(false);
  const detailed = $derived(technical || !workspace.school);
</script>

<svelte:window onkeydown={(event) => escapes(event) && sentence.select(undefined)} />

{#if parse && analysis && node}
  {@const word = analysis.words[node.head]}
  {@const separated = word.separated ?? analysis.words.find((stem) => stem.separated?.prefix === node.head)?.separated}
  {@const origin = t.origins[separated?.guessed ? 'guessed' : word.origin]}
  <div class="inspector" aria-busy={tagged.pending}>
    <button class="close" aria-label={t.close} onclick={() => sentence.select(undefined)}>×</button>
    <div>
      <h2>
        {titleOf(node.category)}
        {#if meaningOf(node.category)}<span class="muted">{node.category}</span>{/if}
      </h2>
      <p class="cited words" {lang}>{quote(parse, analysis, node.from, node.to)}</p>
      <p class="muted">{meaningOf(node.category)?.text}</p>
      <dl>
        {#each [[t.role, node.role], [t.field, node.field]] as [heading, name] (heading)}
          {#if name}
            <dt>{heading}</dt>
            <dd><Term {name} text={titleOf(name)} /></dd>
          {/if}
        {/each}
        {#if node.role && mother?.alternatives && detailed}
          <dt>{t.joinedBy}</dt>
          <dd class="cited">
            {#each [mother.rule ?? '', ...mother.alternatives] as name, index (index)}{index > 0 ? ', ' : ''}<Term
                {name}
              />{/each}
          </dd>
        {/if}
        <dt>{t.word}</dt>
        <dd>
          <span class="cited" {lang}>
            <ViewLink view="words" parameters={{ w: word.form }}>{word.form}</ViewLink>
            {#if separated || word.lemma !== word.form}({separated?.lexeme ?? word.lemma}){/if}
          </span>
          <span class="muted">{origin}</span>
        </dd>
        {#if form}<dt>{t.form}</dt>
          <dd>{form}</dd>{/if}
      </dl>
      {#if !workspace.embedded}
        <button class="outlined" onclick={() => sentence.correct(tokensOf(analysis, node))}>{t.change}</button>
      {/if}
      {#if node.children.length > 0}
        <button class="outlined" onclick={() => sentence.toggleFold(node.id)}>
          {sentence.folded.has(node.id) ? t.unfold : t.fold}
        </button>
      {/if}
    </div>
    {#if !detailed}
      <div><button class="muted" onclick={() => (technical = true)}>{t.technical}</button></div>
    {/if}
    {#if node.rule && detailed}<div>
        <h3 class="caption">{t.rule}</h3>
        <p><span class="cited">{node.rule}</span>: {meaningOf(node.rule)?.text}</p>
        {#each node.alternatives ?? [] as name, index (index)}
          <p>
            <span class="cited">
              {#if workspace.hasView('grammar')}<ViewLink view="grammar" parameters={{ rule: name }}>
                  {name}
                </ViewLink>{:else}{name}{/if}
            </span>: {meaningOf(name)?.text}
          </p>
        {/each}
        <details>
          <summary class="muted">{t.source}</summary>
          <pre>{[node.rule, ...(node.alternatives ?? [])].map((name) => termOf(name)?.source).join('\n\n')}</pre>
        </details>
        {#if workspace.hasView('grammar')}<p>
            <ViewLink view="grammar" parameters={{ rule: node.rule }}>{t.openRule}</ViewLink>
          </p>{/if}
      </div>
    {/if}
    {#if Object.keys(node.record).length > 0 && detailed}
      <div>
        <h3 class="caption">{t.record}</h3>
        <Record record={node.record} before={node.children.find(({ isHead }) => isHead)?.record} />
      </div>
    {/if}
  </div>
{/if}

<style>
  .inspector {
    position: relative;
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 17rem), 1fr));
    gap: 0.8rem 2.5rem;
    font-size: 0.95rem;
    overflow-wrap: break-word;
  }
  .close {
    position: absolute;
    z-index: 1;
    top: 0;
    right: 0;
  }
  h2 {
    margin: 0 2rem 0 0;
    font-size: 1.25rem;
  }
  h2 span {
    font-size: 0.8em;
  }
  p {
    margin: 0.2rem 0;
  }
  .words {
    font-size: 1.15rem;
  }
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 0.15rem 0.9rem;
    margin: 0.6rem 0;
  }
  dt {
    color: var(--muted);
  }
  dd {
    min-width: 0;
    margin: 0;
  }
  summary {
    padding: 0.15rem 0;
  }
  pre {
    margin: 0.2rem 0;
    padding: 0.4rem;
    background: var(--wash);
    white-space: pre-wrap;
  }
</style>
