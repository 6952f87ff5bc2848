// The conversation with a learning platform, by SCORM 1.2.

/** The characters that `cmi.suspend_data` has to hold. */
export const SUSPEND_LIMIT = 4096;
/** Frames are not nested deeper. */
const DEPTH = 50;

interface Api {
  LMSInitialize(empty: ''): string | boolean;
  LMSFinish(empty: ''): string | boolean;
  LMSCommit(empty: ''): string | boolean;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string | boolean;
}

function apiAbove(start: Window | null): Api | undefined {
  for (let frame = start, depth = 0; frame && depth < DEPTH; depth++) {
    try {
      const { API } = frame as Window & { API?: Api };
      if (API) return API;
    } catch {
      // A frame of another origin keeps its API to itself.
    }
    frame = frame.parent === frame ? null : frame.parent;
  }
  return undefined;
}

function openerOf(frame: Window | null): Window | null {
  try {
    return frame?.opener ?? null;
  } catch {
    return null;
  }
}

const succeeded = (result: string | boolean): boolean => String(result) === 'true';

export class Platform {
  readonly #began = Date.now();
  #ended = false;

  private constructor(private readonly api: Api) {
    if (['', 'not attempted'].includes(api.LMSGetValue('cmi.core.lesson_status'))) {
      api.LMSSetValue('cmi.core.lesson_status', 'incomplete');
    }
    // Also a finished exercise is to open as it was left.
    api.LMSSetValue('cmi.core.exit', 'suspend');
  }

  /** None where the package was opened by itself. */
  static find(): Platform | undefined {
    const api = apiAbove(window) ?? apiAbove(openerOf(window)) ?? apiAbove(openerOf(window.top));
    return api && succeeded(api.LMSInitialize('')) ? new Platform(api) : undefined;
  }

  get saved(): string {
    return String(this.api.LMSGetValue('cmi.suspend_data') ?? '');
  }

  /** It reaches the server with the next report, or at the end. */
  keep(progress: string): boolean {
    return succeeded(this.api.LMSSetValue('cmi.suspend_data', progress));
  }

  /** `score` is in per cent. */
  report(score: number, done: boolean): boolean {
    const values = {
      'score.min': 0,
      'score.max': 100,
      'score.raw': score,
      lesson_status: done ? 'completed' : 'incomplete',
    };
    const results = Object.entries(values).map(([name, value]) =>
      this.api.LMSSetValue(`cmi.core.${name}`, String(value)),
    );
    return [...results, this.api.LMSCommit('')].every(succeeded);
  }

  finish(): void {
    if (this.#ended) return;
    this.#ended = true;
    const seconds = Math.round((Date.now() - this.#began) / 1000);
    const time = [Math.min(9999, seconds / 3600), (seconds / 60) % 60, seconds % 60];
    this.api.LMSSetValue(
      'cmi.core.session_time',
      time.map((part) => String(Math.floor(part)).padStart(2, '0')).join(':'),
    );
    this.api.LMSCommit('');
    this.api.LMSFinish('');
  }
}
