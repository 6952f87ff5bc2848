import type { Language } from '../../language.ts';
import { probe, type Probed, type Target } from '../../rephrase/probes.ts';
import type { Analysis, Parse } from '../../trees/analysis.ts';

export type Request = readonly [kind: Parameters<typeof probe>[2], target: Target];

export function probes(language: Language, parse: Parse, analysis: Analysis, requests: readonly Request[]): Probed[] {
  return requests.map(([kind, target]) => probe(language, parse, kind, target, analysis));
}
