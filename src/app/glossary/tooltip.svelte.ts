import type { Meaning } from './terms.ts';

export const TOOLTIP_ID = 'tooltip';
/** A pointer that only passes by opens nothing. */
const HOVER_DELAY = 300;

/** The page's one tooltip. */
class Tooltip {
  shown = $state.raw<{ readonly anchor: Element; readonly meanings: readonly Meaning[] }>();
  #timer: ReturnType<typeof setTimeout> | undefined;

  show(anchor: Element, candidates: readonly (Meaning | undefined)[]): void {
    this.hide();
    const meanings = candidates.filter((meaning) => meaning !== undefined);
    if (meanings.length === 0 || !anchor.isConnected) return;
    anchor.setAttribute('aria-describedby', TOOLTIP_ID);
    this.shown = { anchor, meanings };
  }

  showSoon(anchor: Element, candidates: readonly (Meaning | undefined)[]): void {
    this.hide();
    this.#timer = setTimeout(() => this.show(anchor, candidates), HOVER_DELAY);
  }

  hide(): void {
    clearTimeout(this.#timer);
    this.shown?.anchor.removeAttribute('aria-describedby');
    this.shown = undefined;
  }
}

export const tooltip = new Tooltip();
