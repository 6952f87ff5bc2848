import { InvalidArgumentError } from 'commander';

/** The options that every command takes. */
export interface GrammarOptions {
  readonly grammar: string;
  readonly disable?: readonly string[];
}

/** A parser for an option that takes a whole number. */
export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}
