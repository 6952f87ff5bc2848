import { Cache } from '../morphology/cache.ts';

/** Which parts of speech may have which features. */
export class Permits {
  /** By a column of features, then by the part of speech. */
  private readonly kept = new Cache<Map<string, string>>();

  /** The parts of speech by a feature, or by one value of it as in `NumType=Ord`. */
  constructor(private readonly classes: ReadonlyMap<string, readonly string[]>) {}

  allows(upos: string, feature: string, value: string): boolean {
    return !!(this.classes.get(`${feature}=${value}`) ?? this.classes.get(feature))?.includes(upos);
  }

  /** A column of features, without those that the part of speech may not have. */
  allowed(upos: string, feats: string): string {
    if (feats === '_') return feats;
    const kept = this.kept.find(feats) ?? this.kept.keep(feats, new Map());
    return kept.get(upos) ?? kept.set(upos, this.sifted(upos, feats)).get(upos)!;
  }

  private sifted(upos: string, feats: string): string {
    const kept = feats.split('|').filter((pair) => {
      const [name, values] = pair.split('=');
      return values.split(',').every((value) => this.allows(upos, name, value));
    });
    return kept.join('|') || '_';
  }
}
