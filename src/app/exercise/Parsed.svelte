<!-- @component The exercise of a hand-written link, whose key the parser makes. -->
<script lang="ts">
  import { formats } from '../exercise-player/formats.ts';
  import { t as shared } from '../exercises/messages.ts';
  import { type Entry, Plan } from '../exercises/plan.svelte.ts';
  import Failure from '../frame/Failure.svelte';
  import ViewLink from '../frame/ViewLink.svelte';
  import { workspace } from '../workspace.svelte.ts';
  import { t } from './messages.ts';
  import Sitting from './Sitting.svelte';

  const plan = new Plan();
  const task = $derived(workspace.link.get('task') ?? plan.task);

  /** No teacher has looked at this key, so a sentence in pieces is left out. Its commas are in the text. */
  const isSound = ({ item, drafted, revision }: Entry): boolean =>
    !!item && !revision.dropped && (drafted?.draft?.concern !== 'pieces' || !!revision.key || task === 'commas');
  const exercise = $derived(plan.of(plan.entries.filter(isSound).map(({ item }) => item!)));
  const left = $derived(plan.entries.filter((entry) => !isSound(entry) && !entry.revision.dropped));
  const fault = $derived.by(() => {
    if (task !== plan.task) return shared.unknownTask(task.slice(0, 40));
    if (plan.offers.length === 0) return shared.noSchool;
    if (plan.labels.length === 0) return shared.unknownForm(plan.offers.map(({ name }) => name).join(', '));
    if (plan.trouble) return shared.troubles[plan.trouble];
    return exercise.items.length === 0 ? t.nothing : undefined;
  });
  const x = $derived(plan.pending || fault ? undefined : formats.writeExercise(exercise));
  const remarks = $derived([
    t.parsed,
    ...(plan.cut ? [shared.tooMany] : []),
    ...(left.length > 0 ? [t.leftOut(left.map(({ text }) => text).join(' '))] : []),
  ]);
</script>

{#if plan.failure}
  <Failure cause={plan.failure} />
{:else if plan.pending}
  <label class="loading">{shared.working}<progress></progress></label>
{:else if x}
  {#key x}<Sitting {x} remark={remarks.join(' ')} />{/key}
{:else}
  <p class="notice error" role="alert">{fault} <ViewLink view="homework">{t.make}</ViewLink></p>
{/if}
