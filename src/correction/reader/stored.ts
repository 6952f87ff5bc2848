import { type Learnt, packLearnt, unpackLearnt } from '../../neural/learnt.ts';
import type { Shape } from '../../neural/shape.ts';
import { body, damaged, file } from '../model.ts';

/** The columns of the two outputs. Of the alarms only the first two are used. */
export const [ALARMS, LABELS] = [32, 288];
/** The first labels say what is wrong with a token, and the others what is missing before it. */
export const OWN_LABELS = 224;
export const SHAPE: Shape = { word: 64, memory: 96, layers: 2, outputs: [ALARMS, LABELS] };

export interface LearntReader extends Learnt {
  /** What may be wrong with a token, and what may be missing before one. */
  readonly own: readonly string[];
  readonly gap: readonly string[];
}

const MAGIC = 'SKR';

export function encodeReader(learnt: LearntReader): Uint8Array {
  return file(MAGIC, packLearnt(learnt).buffer);
}

export function decodeReader(bytes: Uint8Array): LearntReader {
  const learnt = unpackLearnt<LearntReader>(body(bytes, MAGIC));
  if (!learnt) throw damaged();
  return learnt;
}
