// player.js of a package.
import '../../polyfills/polyfills.ts';
import { mount } from 'svelte';
import '../../page.css';
import { follow } from '../../exercise-player/speech.ts';
import { contents } from './contents.ts';
import Course from './Course.svelte';

follow(() => contents().locale);
mount(Course, { target: document.body });
