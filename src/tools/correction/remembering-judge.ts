import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import type { Outline } from '../../correction/outline.ts';
import type { Judge, Trial } from '../../correction/trial.ts';
import type { Attributes } from '../../rules/attributes.ts';
import { hashText } from '../../strings/hash.ts';

const UNWRITTEN = 500;

/** Parses each sentence once, and with a file once for many runs. The file is void when the grammar changes. */
export class RememberingJudge implements Judge {
  /** JSON by key. Most tokens share their attributes, so those have entries of their own. */
  private readonly memory = new Map<string, string>();
  private readonly attributes = new Map<string, Attributes>();
  private unwritten: string[] = [];

  constructor(
    private readonly judge: Judge,
    private readonly file?: string,
  ) {
    for (const line of file && existsSync(file) ? readFileSync(file, 'utf8').split('\n') : []) {
      const tab = line.lastIndexOf('\t');
      if (tab > 0) this.memory.set(line.slice(0, tab), line.slice(tab + 1));
    }
  }

  outline(sentence: string): Outline {
    const key = `outline ${sentence}`;
    if (!this.memory.has(key)) {
      const outline = this.judge.outline(sentence);
      const tokens = outline.tokens.map((token) => ({ ...token, attributes: this.keyOf(token.attributes) }));
      this.keep(key, JSON.stringify({ ...outline, tokens }));
    }
    const outline = JSON.parse(this.memory.get(key)!);
    for (const token of outline.tokens) {
      const name: string = token.attributes;
      if (!this.attributes.has(name)) this.attributes.set(name, JSON.parse(this.memory.get(name)!));
      token.attributes = this.attributes.get(name);
    }
    return outline;
  }

  trial(forms: readonly string[]): Trial {
    const key = `trial ${forms.join(' ')}`;
    if (!this.memory.has(key)) this.keep(key, JSON.stringify(this.judge.trial(forms)));
    return JSON.parse(this.memory.get(key)!);
  }

  save(): void {
    if (this.file) appendFileSync(this.file, this.unwritten.join(''));
    this.unwritten = [];
  }

  private keep(key: string, json: string): void {
    this.memory.set(key, json);
    if (this.unwritten.push(`${key}\t${json}\n`) >= UNWRITTEN) this.save();
  }

  private keyOf(attributes: Attributes): string {
    const json = JSON.stringify(attributes);
    const key = `${hashText(json).toString(36)}.${json.length}`;
    if (!this.memory.has(key)) this.keep(key, json);
    return key;
  }
}
