import { translate } from '../translate.ts';

export const t = translate({
  en: {
    share: 'Share',
    copied: 'Copied.',
    notCopied: 'The browser would not copy it. Select it and copy it yourself.',
    link: 'A link to exactly this view',
    embed: 'Only the figures, for a course page',
    copy: 'Copy',
    homework: 'Set homework on this text, without the solution …',
    tooLong: 'This is too long for a link. Shorten the text.',
  },
  de: {
    share: 'Teilen',
    copied: 'Kopiert.',
    notCopied: 'Der Browser hat das Kopieren abgelehnt. Markieren und kopieren Sie den Text selbst.',
    link: 'Ein Link auf genau diese Ansicht',
    embed: 'Nur die Abbildungen, für eine Kursseite',
    copy: 'Kopieren',
    homework: 'Aufgaben zu diesem Text stellen, ohne die Lösung …',
    tooLong: 'Das ist zu lang für einen Link. Kürzen Sie den Text.',
  },
});
