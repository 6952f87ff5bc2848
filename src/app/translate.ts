import { workspace } from './workspace.svelte.ts';

/**
 * A feature's texts, which follow the interface language wherever they are read. A text with blanks is a function.
 *
 *     export const t = translate({ en: { open: 'Open' }, de: { open: 'Öffnen' } });
 */
export function translate<Texts extends object>(texts: { en: Texts; de: NoInfer<Texts> }): Readonly<Texts> {
  return new Proxy(texts.en, { get: (_, key) => texts[workspace.locale][key as keyof Texts] });
}

/** The right one of the wordings that a grammar gives by language code. */
export function localised(wordings: Readonly<Record<string, string>>): string {
  return wordings[workspace.locale] || wordings.en || Object.values(wordings).find(Boolean) || '';
}
