<!-- @component A real link to a view, so that it can also be opened in a new tab. From a frame it always is. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HTMLAnchorAttributes } from 'svelte/elements';
  import type { Changes } from '../link/link.svelte.ts';
  import { HOME, workspace } from '../workspace.svelte.ts';

  interface Props extends HTMLAnchorAttributes {
    view: string;
    parameters?: Changes;
    children: Snippet;
  }

  const { view, parameters, children, ...attributes }: Props = $props();

  // The address holds the whole text, so it is only written out when the link is about to be used.
  let href = $state('#');

  function aim(): void {
    href = workspace.link.href({ view: view === HOME ? undefined : view, embed: undefined, ...parameters });
  }

  function onclick(event: MouseEvent & { currentTarget: HTMLAnchorElement }): void {
    aim();
    event.currentTarget.href = href;
    if (workspace.embedded || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    workspace.open(view, parameters);
  }
</script>

{#if workspace.hasView(view)}<a
    {href}
    target={workspace.embedded ? '_blank' : undefined}
    onpointerenter={aim}
    onfocus={aim}
    {onclick}
    {...attributes}
  >
    {@render children()}
  </a>{:else}{@render children()}{/if}
