export interface Token {
  /** Exactly `sentence.slice(start, end)`. */
  readonly text: string;
  /** What is looked up: composed, without ligatures or invisible characters, one style of quote and apostrophe. */
  readonly form: string;
  readonly start: number;
  readonly end: number;
  readonly spaceAfter: boolean;
}
