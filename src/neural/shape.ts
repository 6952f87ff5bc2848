/**
 * Layers of long short-term memory that read a sentence from both ends. Each but the first adds to what the one below has
 * made. All sizes are multiples of 32.
 */
export interface Shape {
  /** How many numbers stand for a word, and for what has been read from one side. */
  readonly word: number;
  readonly memory: number;
  readonly layers: number;
  /** The columns of each output. */
  readonly outputs: readonly number[];
}

/** Weights, with a last row for the bias. */
export interface Table {
  readonly inputs: number;
  readonly outputs: number;
}

export const STEPS = [1, -1] as const;
/** A memory has gates that admit, keep and show, and one for the news. */
export const GATES = 4;

/** For each layer and direction the tables from the word and from the memory, then those of the outputs. */
export function tablesOf({ word, memory, layers, outputs }: Shape): Table[] {
  const direction = (layer: number): Table[] =>
    [layer === 0 ? word : 2 * memory, memory].map((inputs) => ({ inputs, outputs: GATES * memory }));
  const memories = Array.from({ length: layers }, (_, layer) => STEPS.flatMap(() => direction(layer)));
  return [...memories.flat(), ...outputs.map((columns) => ({ inputs: 2 * memory, outputs: columns }))];
}

/** The index of the table from the word. That from the memory follows it. The outputs' come as a layer above the last. */
export const tableOf = (layer: number, side = 0): number => 2 * (STEPS.length * layer + side);

/** Hands out places in a memory, one after the other. */
export class Places {
  constructor(public end = 0) {}

  take(size: number): number {
    return (this.end += size) - size;
  }
}
