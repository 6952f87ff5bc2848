<script lang="ts">
  import Alternatives from './Alternatives.svelte';
  import Article from './Article.svelte';
  import { t } from './messages.ts';
  import PrefixClasses from './PrefixClasses.svelte';
</script>

<h2 class="unseen">{t.title}</h2>
<div>
  <Article />
  <aside>
    <Alternatives />
    <PrefixClasses />
    <small class="muted">{t.credit}</small>
  </aside>
</div>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 2rem 3rem;
    padding: 1rem 0 3rem;
  }
  aside {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 2.5rem;
    padding-top: 1.5rem;
    border-top: 1px solid var(--hairline);
  }
  aside :global(h3) {
    margin: 0;
    font-size: 1.2rem;
  }
  aside :global(.hint) {
    margin: 0.2rem 0 0.5rem;
    font-size: 0.9rem;
  }
  @media (min-width: 68rem) {
    div {
      grid-template-columns: minmax(0, 1fr) 26rem;
    }
    aside {
      padding: 0 0 0 2rem;
      border-top: 0;
      border-left: 1px solid var(--hairline);
    }
  }
</style>
