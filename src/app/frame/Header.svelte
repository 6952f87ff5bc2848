<script lang="ts">
  import { localised } from '../translate.ts';
  import { HOME, workspace } from '../workspace.svelte.ts';
  import { t } from './messages.ts';
  import ModeSwitch from './ModeSwitch.svelte';
  import ViewLink from './ViewLink.svelte';

  const views = $derived([
    { name: HOME, label: t.home },
    ...workspace.views
      .filter(({ name, modes }) => name === workspace.view || (modes?.includes(workspace.mode) ?? true))
      .map(({ name, label }) => ({ name, label: localised(label) })),
  ]);
  const other = $derived(workspace.locale === 'de' ? 'en' : 'de');
  const dark = $derived(workspace.theme === 'dark');

  /** Whether a narrow window shows the links and menus. */
  let open = $state(false);
  // They fold away when they have led somewhere, and at no other change of the link.
  const place = $derived(`${workspace.view} ${workspace.link.get('lesson')}`);
  $effect(() => {
    if (place) open = false;
  });
</script>

<header class="screen-only" class:open>
  <h1 lang="de">Satzklammer</h1>
  <nav aria-label={t.navigation}>
    {#each views as { name: view, label } (view)}
      <ViewLink {view} aria-current={view === workspace.view ? 'page' : undefined}>{label}</ViewLink>
    {/each}
  </nav>
  <ModeSwitch />
  <button class="opener" aria-label={t.menu} aria-expanded={open} onclick={() => (open = !open)}>
    <svg viewBox="0 0 18 18" width="18" height="18" aria-hidden="true">
      <path d={open ? 'M3 3l12 12M15 3L3 15' : 'M1 4h16M1 9h16M1 14h16'} stroke="currentColor" stroke-width="1.4" />
    </svg>
  </button>
  <div class="actions">
    {#each workspace.slot('menu') as Menu (Menu)}<Menu />{/each}
    <button class="present" onclick={() => workspace.present()}>{t.present}</button>
    <button class="language" lang={other} title={t.otherLanguage} onclick={() => workspace.choose('lang', other)}>
      <span class:current={other === 'en'}>DE</span>/<span class:current={other === 'de'}>EN</span>
      <span class="unseen">{t.otherLanguage}</span>
    </button>
    <button
      aria-label={t.dark}
      title={t.dark}
      aria-pressed={dark}
      onclick={() => workspace.choose('theme', dark ? 'light' : 'dark')}
    >
      <svg viewBox="0 0 16 16" width="16" height="16" aria-hidden="true">
        <circle cx="8" cy="8" r="6.5" fill="none" stroke="currentColor" stroke-width="1.2" />
        <path d="M8 1.5a6.5 6.5 0 0 1 0 13z" fill="currentColor" />
      </svg>
    </button>
  </div>
</header>

<style>
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.1rem 2.5rem;
    margin: 0 var(--gutter);
    padding: 0.5rem 0;
    border-bottom: 1px solid var(--hairline);
  }
  /* The name carries the bracket that it names. */
  h1 {
    position: relative;
    margin: 0 0 0.25rem;
    font-size: 1.4rem;
    line-height: 1.25;
  }
  h1::after {
    position: absolute;
    inset: auto 0.2em -0.2rem;
    height: 0.3rem;
    border: 1.5px solid var(--accent);
    border-top: 0;
    border-radius: 0 0 3px 3px;
    content: '';
  }
  nav {
    display: flex;
    gap: clamp(0.9rem, 2vw, 1.4rem);
  }
  nav :global(a) {
    padding: 0.25rem 0;
    color: var(--muted);
    text-decoration: none;
  }
  nav :global(a:hover),
  nav :global(a[aria-current]) {
    color: var(--ink);
  }
  nav :global(a[aria-current]) {
    text-decoration: underline 1.5px;
    text-underline-offset: 0.45em;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    margin: 0 -0.55rem 0 auto;
  }
  .language {
    color: var(--muted);
    font-size: 0.9rem;
  }
  .current {
    color: var(--ink);
    font-weight: 600;
  }
  svg {
    display: block;
  }
  button[aria-pressed]:not(:hover) {
    background: none;
  }
  .opener {
    display: none;
    margin-right: -0.4rem;
    padding: 0.5rem 0.4rem;
  }
  @media (max-width: 72rem) {
    header {
      column-gap: 1.2rem;
      font-size: 0.94rem;
    }
    nav {
      gap: 0.9rem;
    }
    .actions > :global(button) {
      padding-inline: 0.4rem;
    }
  }
  /* One row: the name, the mode, and a button that unfolds the rest. */
  @media (max-width: 58rem) {
    header {
      column-gap: 0.4rem;
      padding: 0.35rem 0;
    }
    h1 {
      margin-right: auto;
      font-size: clamp(1rem, 5vw, 1.25rem);
    }
    .opener {
      display: block;
    }
    nav,
    .actions {
      flex-basis: 100%;
      order: 1;
      font-size: 1rem;
    }
    nav {
      flex-wrap: wrap;
      gap: 0 1.4rem;
      padding: 0.5rem 0;
    }
    .actions {
      margin: 0 -0.4rem;
    }
    .actions > :global(button) {
      min-height: 2.5rem;
    }
    header:not(.open) :is(nav, .actions) {
      display: none;
    }
  }
  @media (max-width: 30rem) {
    .present {
      display: none;
    }
  }
</style>
