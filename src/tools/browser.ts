import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const COMMANDS = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'];
export const SHELL = 'chromium-headless-shell';

const installed = (commands: readonly string[]): string[] =>
  (process.env.PATH ?? '').split(delimiter).flatMap((folder) => commands.map((command) => join(folder, command)));

/** The path of a Chrome or Chromium: the one in CHROME_PATH, an installed one, or Playwright's own. */
export function findBrowser(): string | undefined {
  const { CHROME_PATH, PROGRAMFILES, LOCALAPPDATA } = process.env;
  if (CHROME_PATH) return CHROME_PATH;
  return [
    ...installed(COMMANDS),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...[PROGRAMFILES, LOCALAPPDATA].flatMap((root) => (root ? join(root, 'Google/Chrome/Application/chrome.exe') : [])),
    chromium.executablePath(),
    findShell(),
  ].find((path) => path && existsSync(path));
}

/** A Chromium without windows and toolbars, which opens a page in less than half the time. The tests prefer it. */
export function findShell(): string | undefined {
  return process.env.CHROME_PATH || installed([SHELL]).find((path) => existsSync(path));
}

/** The path of a Firefox: the one in FIREFOX_PATH, or an installed one. */
export function findFirefox(): string | undefined {
  const { FIREFOX_PATH, PROGRAMFILES } = process.env;
  if (FIREFOX_PATH) return FIREFOX_PATH;
  return [
    ...installed(['firefox-esr', 'firefox']),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    ...(PROGRAMFILES ? [join(PROGRAMFILES, 'Mozilla Firefox/firefox.exe')] : []),
  ].find((path) => existsSync(path));
}
