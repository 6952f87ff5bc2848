import { translate } from '../translate.ts';

export const t = translate({
  en: {
    open: 'Open a text…',
    tooLarge: (name: string) => `${name} is too large for the page. Shorten it, or use the command line.`,
    empty: (name: string) => `${name} is empty.`,
    list: 'Sentences of the text',
    progress: (done: number, count: number) => `Parsed ${done} of ${count} sentences`,
    count: (count: number) => `${count} sentences`,
    edit: (count: number) => `Edit the text (${count} sentences)`,
    asList: 'List the sentences',
  },
  de: {
    open: 'Text öffnen…',
    tooLarge: (name) => `${name} ist zu groß für die Seite. Kürzen Sie den Text oder nutzen Sie die Kommandozeile.`,
    empty: (name) => `${name} ist leer.`,
    list: 'Sätze des Textes',
    progress: (done, count) => `${done} von ${count} Sätzen analysiert`,
    count: (count) => `${count} Sätze`,
    edit: (count) => `Text bearbeiten (${count} Sätze)`,
    asList: 'Sätze auflisten',
  },
});
