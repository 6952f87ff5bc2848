// Measures the built page: npm run bench:page -- [TREEBANK.conllu]
import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { type CDPSession, chromium, type Page } from '@playwright/test';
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

/**
 * From the key's own time stamp until the frame with all the new trees has been painted. It asks for no frame while the
 * page is busy: the browser paints once in a refresh, so an empty frame would put off the one with the trees.
 */
const STOPWATCH = `
  addEventListener('keydown', ({ timeStamp }) => {
    const isBusy = () => document.querySelector('[aria-busy=true]');
    const observer = new MutationObserver(wait);
    function wait() {
      if (isBusy()) return observer.observe(document, { subtree: true, attributeFilter: ['aria-busy'] });
      observer.disconnect();
      requestAnimationFrame(() => {
        if (isBusy()) return wait();
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => window.lap?.(String(performance.now() - timeStamp));
        port2.postMessage(0);
      });
    }
    addEventListener('input', wait, { once: true });
  });`;

/** Presses a key, and gives its time. The page sends that unasked, since a question would compete with the drawing. */
async function press(session: CDPSession, key: string): Promise<number> {
  const lap = new Promise<string>((resolve) =>
    session.once('Runtime.bindingCalled', ({ payload }) => resolve(payload)),
  );
  await session.send('Input.dispatchKeyEvent', { type: 'keyDown', key, text: key });
  return Number(await lap);
}

/** A key waits for the trees of the one before, and for PACE milliseconds since that one. */
async function type(page: Page, session: CDPSession, text: string): Promise<number[]> {
  await page.locator('#text-s').fill('');
  const times: number[] = [];
  for (const key of text) {
    const due = setTimeout(PACE);
    times.push(await press(session, key));
    await due;
  }
  return times;
}

/** Types into the name of a rule's preference, so that each keystroke leaves a grammar that compiles. */
async function editRule(page: Page, session: CDPSession): Promise<number[]> {
  await page.getByRole('searchbox').fill('prefer ');
  await page.keyboard.press('Enter');
  await page.keyboard.press('ArrowRight');
  const times: number[] = [];
  for (const key of 'abcdefghijklmnopqrst') {
    // After a pause the examples are running, as they would be for a person.
    await page.waitForTimeout(600);
    times.push(await press(session, key));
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

  const session = await page.context().newCDPSession(page);
  await session.send('Runtime.enable');
  await session.send('Runtime.addBinding', { name: 'lap' });
  for (const rate of [1, SLOWER]) {
    await session.send('Emulation.setCPUThrottlingRate', { rate });
    for (const [title, fragment, goal] of [
      ['One sentence', '#s=', GOAL],
      ['With its perfect', '#s=&as=perfect', PAIR_GOAL],
    ] as const) {
      await page.goto(host.url + fragment);
      const times: number[] = [];
      for (const text of sentences(process.argv[2])) times.push(...(await type(page, session, text)));
      report(rate > 1 ? `${title}, ${rate} times slower` : title, times, goal);
    }
  }
  await session.send('Emulation.setCPUThrottlingRate', { rate: 1 });
  await page.goto(`${host.url}#view=grammar`);
  report('Editing a rule', await editRule(page, session), EDIT_GOAL);
} finally {
  await browser.close();
  host.close();
}
