<!-- @component Where a teacher makes an exercise. All that is chosen here stands in the address. -->
<script lang="ts">
  import '../exercise-player/player.css';
  import { t as shared } from '../exercises/messages.ts';
  import { Plan } from '../exercises/plan.svelte.ts';
  import Failure from '../frame/Failure.svelte';
  import { workspace } from '../workspace.svelte.ts';
  import HandOut from './HandOut.svelte';
  import Keys from './Keys.svelte';
  import { t } from './messages.ts';
  import Settings from './Settings.svelte';
  import Worksheet from './Worksheet.svelte';

  const plan = new Plan();
  const ready = $derived(!plan.pending && plan.exercise.items.length > 0);
</script>

<div class="maker" class:screen-only={ready} aria-busy={plan.pending && !plan.failure}>
  <div>
    <h2>{t.heading}</h2>
    <Settings {plan} />
    {#if workspace.first.tooLong}<p class="notice error">{t.tooLong}</p>{/if}
    {#if !plan.pending && plan.offers.length === 0}<p class="notice error">{shared.noSchool}</p>{/if}
    {#if plan.trouble}<p class="notice error" role="alert">{shared.troubles[plan.trouble]}</p>{/if}
    {#if plan.cut}<p class="notice">{shared.tooMany}</p>{/if}
    {#if plan.failure}<Failure cause={plan.failure} />{:else if plan.entries.length > 0}<Keys {plan} />{/if}
  </div>
  <HandOut exercise={plan.exercise} pending={plan.pending} />
</div>
{#if ready}<Worksheet exercise={plan.exercise} />{/if}

<style>
  .maker {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 16.5rem;
    align-items: start;
    gap: 0 clamp(1.5rem, 4vw, 4rem);
    max-width: 76rem;
    margin: 0 auto 2rem;
  }
  h2 {
    margin: 1rem 0 0.4rem;
    font-size: 1.5rem;
  }
  @media (max-width: 52rem) {
    .maker {
      display: block;
    }
  }
</style>
