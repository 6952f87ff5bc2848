<!-- @component The player in a SCORM package: the platform keeps the progress, and is told the score. -->
<script lang="ts">
  import { attempt } from '../../../exercises/formats.ts';
  import { freshProgress, type Progress, scoreOf, standingsOf } from '../../../exercises/progress.ts';
  import { formats } from '../../exercise-player/formats.ts';
  import type { Host } from '../../exercise-player/host.ts';
  import { t } from '../../exercise-player/messages.ts';
  import Player from '../../exercise-player/Player.svelte';
  import { contents } from './contents.ts';
  import { Platform, SUSPEND_LIMIT } from './platform.ts';

  const exercise = formats.readExercise(contents().x);
  const host: Host = { site: contents().site, judge: (item, text) => contents().judge!(item, text) };
  const platform = Platform.find();
  const packed = platform?.saved;
  const saved = packed ? attempt(() => formats.readProgress(exercise, packed)) : undefined;

  let progress = $state.raw(saved?.value ?? freshProgress(exercise));
  let unsaved = $state(!platform);
  const notices = $derived([...(saved?.trouble ? [t.troubles[saved.trouble]] : []), ...(unsaved ? [t.unsaved] : [])]);

  function onprogress(changed: Progress): void {
    const checked = changed.work.some(({ tries }, at) => tries.length !== progress.work[at].tries.length);
    progress = changed;
    if (!platform) return;
    const standings = standingsOf(exercise, changed);
    const kept = platform.keep(formats.writeProgressWithin(exercise, changed, SUSPEND_LIMIT));
    const done = standings.every((standing) => standing.done);
    if (checked) unsaved = !platform.report(scoreOf(standings), done) || !kept;
  }
</script>

<svelte:window onpagehide={() => platform?.finish()} />

<main>
  <h1 class="unseen">Satzklammer</h1>
  <Player {exercise} {progress} {host} {onprogress} {notices} />
</main>

<style>
  main {
    padding: 0 var(--gutter);
  }
</style>
