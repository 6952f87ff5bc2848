/**
 * The engine and the browser word their errors in English. This is the German of those that a visitor can meet outside
 * the workbench. `{}` stands for a name or a number, in the same order on both sides, or for another entry.
 */
const GERMAN: Readonly<Record<string, string>> = {
  'There is no word to parse.': 'Hier steht kein Wort.',
  'The sentence has {} tokens, and the limit is {}. Split it.':
    'Der Satz hat {} Wörter und Satzzeichen, möglich sind {}. Teilen Sie ihn.',
  'The sentence has more than {} characters. Split it.': 'Der Satz hat mehr als {} Zeichen. Teilen Sie ihn.',
  'The word "{}" has more than {} letters.': 'Das Wort „{}“ hat mehr als {} Buchstaben.',
  'A word has at most {} characters, and "{}" has more.': 'Ein Wort hat höchstens {} Zeichen, und „{}“ hat mehr.',
  '{}: "{}" is not a verb. Write infinitives, in letters only.':
    '{}: „{}“ ist kein Verb. Schreiben Sie Infinitive, nur aus Buchstaben.',
  '{}: A verb has at most {} letters, and "{}" has more.':
    '{}: Ein Verb hat höchstens {} Buchstaben, und „{}“ hat mehr.',
  'This grammar has no separable verbs: it lacks {}.': 'Diese Grammatik hat keine trennbaren Verben: Ihr fehlt {}.',

  '{} begins as UTF-16 but is cut off or damaged. Save it again as UTF-8.':
    '{} beginnt als UTF-16, ist aber abgeschnitten oder beschädigt. Speichern Sie die Datei neu als UTF-8.',
  '{}. Save it as plain text in UTF-8.': '{}. Speichern Sie die Datei als reinen Text in UTF-8.',
  '{}: This is not UTF-8 or Windows-1252; it may be Mac Roman or DOS text':
    '{}: Das ist weder UTF-8 noch Windows-1252, vielleicht Mac Roman oder DOS-Text',
  '{}: The text mixes UTF-8 with another encoding, or is damaged here':
    '{}: Der Text mischt UTF-8 mit einer anderen Kodierung oder ist hier beschädigt',
  '{}: This is not text: it holds a zero byte': '{}: Das ist kein Text, denn es enthält ein Nullbyte',
  '{} is a PDF file': '{} ist eine PDF-Datei',
  '{} is a zip archive, such as a Word or OpenDocument file':
    '{} ist ein Zip-Archiv, etwa eine Word- oder OpenDocument-Datei',
  '{} is a Word or Excel file': '{} ist eine Word- oder Excel-Datei',
  '{} is an RTF file': '{} ist eine RTF-Datei',
  '{} is a gzip archive': '{} ist ein gzip-Archiv',
  '{} is a picture': '{} ist ein Bild',
  '{} is UTF-32': '{} ist in UTF-32 kodiert',

  'The parser did not answer and was restarted.': 'Der Parser hat nicht geantwortet und wurde neu gestartet.',
  'The parser could not be loaded.': 'Der Parser ließ sich nicht laden.',
  'The picture is too large for this browser.': 'Das Bild ist zu groß für diesen Browser.',
  'Failed to fetch': 'Der Server ist nicht zu erreichen.',
  'Load failed': 'Der Server ist nicht zu erreichen.',
  'NetworkError when attempting to fetch resource.': 'Der Server ist nicht zu erreichen.',
};

const patternOf = (template: string): RegExp =>
  new RegExp(`^${template.replace(/[.*+?^$()|[\]\\]/g, '\\$&').replaceAll('{}', '(.*)')}$`, 's');

/** The German of an English message, if there is one. */
export function inGerman(message: string): string | undefined {
  for (const [english, german] of Object.entries(GERMAN)) {
    const blanks = patternOf(english).exec(message)?.slice(1);
    const filled = blanks?.map((blank) => inGerman(blank) ?? blank);
    if (filled) return german.replaceAll('{}', () => filled.shift()!);
  }
  return undefined;
}

/** The message in the language of the page, or else as it is. */
export function causeIn(locale: string, message: string): string {
  return (locale === 'de' && inGerman(message)) || message;
}
