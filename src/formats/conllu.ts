import type { Language } from '../language.ts';
import type { Analysis, ErrorFlag, Parse } from '../trees/analysis.ts';
import { universal, type UniversalSentence } from '../universal/sentence.ts';
import { printable } from '../drawing/figure.ts';

const NO_SPACE = 'SpaceAfter=No';

const cell = (text: string): string => (/^[!-~À-ž]+$/.test(text) ? text : printable(text).trim() || '_');

function block({ tokens, words }: UniversalSentence, id: string | number, comments: readonly string[]): string {
  const text = tokens.map(({ form, spaceAfter }) => cell(form) + (spaceAfter ? ' ' : '')).join('');
  const lines = [`sent_id = ${id}`, `text = ${text}`, ...comments].map((comment) => `# ${printable(comment).trim()}`);
  for (const { form, spaceAfter, from, to } of tokens) {
    const multiword = to - from > 1;
    if (multiword) lines.push(`${from + 1}-${to}\t${cell(form)}${'\t_'.repeat(7)}\t${spaceAfter ? '_' : NO_SPACE}`);
    for (let index = from; index < to; index++) {
      const { form, lemma, upos, xpos, feats, head, relation, fields, lexeme } = words[index];
      const misc = fields.length > 0 ? [`Field=${fields.join('-')}`] : [];
      if (lexeme) misc.push(`Lexeme=${cell(lexeme).replaceAll('|', '\\p')}`);
      if (!multiword && !spaceAfter) misc.push(NO_SPACE);
      const tags = `${cell(lemma)}\t${cell(upos)}\t${cell(xpos)}\t${cell(feats)}`;
      lines.push(`${index + 1}\t${cell(form)}\t${tags}\t${head + 1}\t${cell(relation)}\t_\t${misc.join('|') || '_'}`);
    }
  }
  return `${lines.join('\n')}\n\n`;
}

/** One sentence of CoNLL-U, with the empty line after it. */
export function toConllu(language: Language, parse: Parse, analysis: Analysis, id: string | number = 1): string {
  const sentence = universal(language, parse, analysis);
  const comment = (key: string, flags: readonly ErrorFlag[] = []): string[] => {
    const listed = flags.map(({ name, words }) => {
      const ids = sentence.words.flatMap(({ word }, index) => (words.includes(word) ? index + 1 : []));
      return `${name}(${ids.join(',')})`;
    });
    return listed.length > 0 ? [`${key} = ${listed.join(' ')}`] : [];
  };
  const findings = [...comment('errors', analysis.errors), ...comment('hints', analysis.hints)];
  return block(sentence, id, [`parse = ${parse.status}`, ...findings]);
}

/** Stands for a sentence that was refused, so that those after it keep their places. Its words hang on the first. */
export function refusalToConllu(text: string, reason: string, id: number): string {
  const forms = printable(text).trim().split(/ +/);
  const tags = { lemma: '_', upos: 'X', xpos: '_', feats: '_', fields: [] };
  const sentence: UniversalSentence = {
    tokens: forms.map((form, from) => ({ form, spaceAfter: true, from, to: from + 1 })),
    words: forms.map((form, word) => ({ form, ...tags, word, head: word ? 0 : -1, relation: word ? 'dep' : 'root' })),
  };
  return block(sentence, id, ['parse = refused', `reason = ${reason}`]);
}
