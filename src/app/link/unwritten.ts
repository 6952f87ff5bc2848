const KEY = 'satzklammer.unwritten';
const VERSION = 1;

/**
 * The browser picks the address to reload before it tells the page, too early for a change that is still unwritten.
 * So the page leaves its last fragment in the tab's storage. Frames share that storage, and have nothing to type in.
 */
export function leaveForReload(fragment: string): void {
  try {
    if (window === top) sessionStorage.setItem(KEY, JSON.stringify({ version: VERSION, fragment }));
  } catch {
    // Where storage is blocked or full, the address is all there is.
  }
}

/** The fragment that the page had, if this visit is its reload. */
export function takeAfterReload(): string | undefined {
  try {
    if (window !== top) return undefined;
    const left = JSON.parse(sessionStorage.getItem(KEY) ?? '{}');
    sessionStorage.removeItem(KEY);
    const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    return visit?.type === 'reload' && left.version === VERSION ? String(left.fragment) : undefined;
  } catch {
    return undefined;
  }
}
