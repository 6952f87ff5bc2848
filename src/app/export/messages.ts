import { translate } from '../translate.ts';

export const t = translate({
  en: {
    export: 'Export',
    nothing: 'There is no tree to export yet.',
    which: 'Sentences to export',
    scopes: { both: 'Both', s: 'First', b: 'Second' },
    formats: {
      svg: 'SVG picture',
      png: 'PNG picture',
      brackets: 'Labelled brackets',
      forest: 'LaTeX (forest)',
      conllu: 'CoNLL-U',
      json: 'JSON',
    },
    save: 'Save',
    copy: 'Copy',
    copied: (format: string) => `Copied: ${format}.`,
    failed: 'That did not work:',
    print: 'Print…',
    note: 'Pictures hold what is shown; brackets and LaTeX need a tree to be shown. Double-click a node to fold it.',
  },
  de: {
    export: 'Export',
    nothing: 'Es gibt noch keinen Baum zum Exportieren.',
    which: 'Sätze für den Export',
    scopes: { both: 'Beide', s: 'Erster', b: 'Zweiter' },
    formats: {
      svg: 'SVG-Bild',
      png: 'PNG-Bild',
      brackets: 'Klammernotation',
      forest: 'LaTeX (forest)',
      conllu: 'CoNLL-U',
      json: 'JSON',
    },
    save: 'Speichern',
    copy: 'Kopieren',
    copied: (format) => `Kopiert: ${format}.`,
    failed: 'Das hat nicht geklappt:',
    print: 'Drucken…',
    note: 'Bilder enthalten, was angezeigt wird; Klammern und LaTeX brauchen einen angezeigten Baum. Ein Doppelklick faltet einen Knoten.',
  },
});
