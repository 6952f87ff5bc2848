import { mount } from 'svelte';
import './page.css';
import type { Feature } from './announcement.ts';
import App from './App.svelte';
import { workspace } from './workspace.svelte.ts';

const features = import.meta.glob<Feature>('./*/feature.ts', { eager: true, import: 'default' });
workspace.features = Object.values(features).sort((a, b) => a.order - b.order);

const target = document.getElementById('app')!;
// page.css hides the message for old browsers in all others.
if (target.querySelector<HTMLElement>('.too-old')!.offsetHeight === 0) {
  target.replaceChildren();
  mount(App, { target });
}
