import type { Feature } from '../announcement.ts';
import StepButton from './StepButton.svelte';
import Stepper from './Stepper.svelte';

export default {
  order: 90,
  slots: { ofDerivation: StepButton, aboveTrees: Stepper },
} satisfies Feature;
