// The player also runs in a SCORM package, where there is no workspace to say which language the reader has.
import type { Wording } from '../../exercises/exercise.ts';

export type Locale = keyof Wording;

let source: () => Locale = () => 'en';

export function follow(locale: () => Locale): void {
  source = locale;
}

export const locale = (): Locale => source();
export const said = (wording: Wording | undefined): string => wording?.[source()] ?? '';

export function spoken<Texts extends object>(texts: { en: Texts; de: NoInfer<Texts> }): Readonly<Texts> {
  return new Proxy(texts.en, { get: (_, key) => texts[source()][key as keyof Texts] });
}
