// Measures the built page: npm run bench:page -- [TREEBANK.conllu]
import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { chromium, type Page } from '@playwright/test';
import { readLessons } from '../source/lessons.ts';
import { readGrammar } from '../cli/folder.ts';
import { findBrowser } from './browser.ts';
import { beforeTrees, plainHost } from './plain-host.ts';

const MOST_WORDS = 20;
const SENTENCES = 3;
/** In milliseconds: for one sentence, and for one with its rephrasing. */
const [GOAL, PAIR_GOAL] = [33, 50];
/** As on a school's tablet. Chromium slows the page's thread, and not the worker's. */
const SLOWER = 4;
const EDIT_GOAL = 300;
/** Milliseconds from key to key of a quick typist: 100 words a minute. */
const PACE = 120;

/** The sentences of a treebank, or else those of the lessons. */
function sentences(treebank: string | undefined): string[] {
  const all = treebank
    ? Array.from(readFileSync(treebank, 'utf8').matchAll(/^# text = (.*)/gm), ([, text]) => text)
    : readLessons(readGrammar('de').files).flatMap(({ examples }) => examples.map(({ parameters }) => parameters.s));
  return all.filter((text) => text.split(' ').length <= MOST_WORDS).slice(0, SENTENCES);
}

/** From the key's own time stamp until the frame with all the new trees has been painted. */
const STOPWATCH = `
  addEventListener('keydown', ({ timeStamp }) => {
    window.lap = new Promise((resolve) => {
      const frame = () => {
        if (document.querySelector('[aria-busy=true]')) return requestAnimationFrame(frame);
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(performance.now() - timeStamp);
        port2.postMessage(0);
      };
      addEventListener('input', () => requestAnimationFrame(frame), { once: true });
    });
  });`;

/** A key waits for the trees of the one before, and for PACE milliseconds since that one. */
async function type(page: Page, text: string): Promise<number[]> {
  const keys = await page.context().newCDPSession(page);
  await page.locator('#text-s').fill('');
  const times: number[] = [];
  for (const key of text) {
    const due = setTimeout(PACE);
    await keys.send('Input.dispatchKeyEvent', { type: 'keyDown', key, text: key });
    times.push(await page.evaluate<number>('window.lap'));
    await due;
  }
  return times;
}

/** Types into the name of a rule's preference, so that each keystroke leaves a grammar that compiles. */
async function editRule(page: Page): Promise<number[]> {
  const keys = await page.context().newCDPSession(page);
  await page.getByRole('searchbox').fill('prefer ');
  await page.keyboard.press('Enter');
  await page.keyboard.press('ArrowRight');
  const times: number[] = [];
  for (const key of 'abcdefghijklmnopqrst') {
    // After a pause the examples are running, as they would be for a person.
    await page.waitForTimeout(600);
    await keys.send('Input.dispatchKeyEvent', { type: 'keyDown', key, text: key });
    times.push(await page.evaluate<number>('window.lap'));
  }
  return times;
}

function report(title: string, times: readonly number[], goal: number): void {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share: number): string => sorted[Math.floor(share * (sorted.length - 1))].toFixed(0);
  const within = ((100 * times.filter((time) => time <= goal).length) / times.length).toFixed(1);
  console.log(
    `${title}: ${times.length} keystrokes, median ${at(0.5)} ms, 95th percentile ${at(0.95)} ms, ${within} % within ${goal} ms`,
  );
}

const host = await plainHost({ compress: true });
const browser = await chromium.launch({ executablePath: findBrowser() });
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
  await page.addInitScript(STOPWATCH);
  await page.goto(host.url);
  await page.getByRole('tree').first().waitFor();
  const ready = await page.evaluate<number>('performance.now()');
  const bytes = beforeTrees(host);
  console.log(`First trees: ${(bytes / 1e6).toFixed(2)} MB compressed, ${ready.toFixed(0)} ms on loopback`);

  const processor = await page.context().newCDPSession(page);
  for (const rate of [1, SLOWER]) {
    await processor.send('Emulation.setCPUThrottlingRate', { rate });
    for (const [title, fragment, goal] of [
      ['One sentence', '#s=', GOAL],
      ['With its perfect', '#s=&as=perfect', PAIR_GOAL],
    ] as const) {
      await page.goto(host.url + fragment);
      const times: number[] = [];
      for (const text of sentences(process.argv[2])) times.push(...(await type(page, text)));
      report(rate > 1 ? `${title}, ${rate} times slower` : title, times, goal);
    }
  }
  await processor.send('Emulation.setCPUThrottlingRate', { rate: 1 });
  await page.goto(`${host.url}#view=grammar`);
  report('Editing a rule', await editRule(page), EDIT_GOAL);
} finally {
  await browser.close();
  host.close();
}
