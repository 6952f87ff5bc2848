<!-- @component The tense, mood and voice of one sentence against those of the other. -->
<script lang="ts">
  import type { Wording } from '../../rephrase/recipe.ts';
  import { localised } from '../translate.ts';
  import { t } from './messages.ts';

  const { forms }: { forms: readonly Wording[] } = $props();
</script>

<strong>{localised(forms[0])}</strong>
{t.against}
<strong>{localised(forms[1])}</strong>

<style>
  strong {
    color: var(--accent);
    font-weight: 600;
  }
</style>
