const FIRST_AFTER = 1000;
const EVERY = 200;
const CLEAR_LINE = '\r\x1b[K';

/** Counts sentences on standard error once a run takes long, if that is a terminal. */
export class Progress {
  private count = 0;
  private due = Date.now() + FIRST_AFTER;
  private shown = false;

  constructor(private readonly wanted = true) {}

  tick(): void {
    this.count++;
    // Setting up `process.stderr` takes milliseconds, which a short run is spared.
    if (!this.wanted || Date.now() < this.due || !process.stderr.isTTY) return;
    this.due = Date.now() + EVERY;
    this.shown = true;
    process.stderr.write(`${CLEAR_LINE}${this.count} sentences, ${Math.round(this.count / process.uptime())} a second`);
  }

  clear(): void {
    if (this.shown) process.stderr.write(CLEAR_LINE);
    this.shown = false;
  }
}
