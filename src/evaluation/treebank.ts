import { InputError } from '../errors/errors.ts';

/** A syntactic word. A column that is `_` or absent is `_` here. */
export interface TreebankWord {
  readonly form: string;
  readonly lemma: string;
  readonly upos: string;
  readonly xpos: string;
  readonly feats: string;
  /** The index of its head among the sentence's words, -1 for the root, undefined where none is given. */
  readonly head: number | undefined;
  readonly relation: string;
  readonly misc: string;
  /** The further columns of CoNLL-U Plus, by name. */
  readonly more: Readonly<Record<string, string>>;
  /** Index into the sentence's tokens. The words of a multiword token share it, and its offsets. */
  readonly token: number;
  readonly start: number;
  readonly end: number;
}

export interface TreebankToken {
  /** Exactly `text.slice(start, end)`. */
  readonly form: string;
  readonly start: number;
  readonly end: number;
  /** The words `from` up to but not including `to`. */
  readonly from: number;
  readonly to: number;
}

export interface TreebankSentence {
  /** The line of the file on which it begins. */
  readonly line: number;
  /** Its `# name = value` lines. */
  readonly comments: Readonly<Record<string, string>>;
  /** From `# text`, or put together from the tokens where that is missing or does not match them. */
  readonly text: string;
  readonly tokens: readonly TreebankToken[];
  readonly words: readonly TreebankWord[];
}

const STANDARD = ['ID', 'FORM', 'LEMMA', 'UPOS', 'XPOS', 'FEATS', 'HEAD', 'DEPREL', 'DEPS', 'MISC'];

interface Entry {
  readonly line: number;
  readonly cells: Readonly<Record<string, string>>;
}

type Fail = (line: number, message: string) => never;

/** Where each form stands in the text, if the text is those forms and spaces. */
function locate(forms: readonly string[], text: string): number[] | undefined {
  let at = 0;
  const starts: number[] = [];
  for (const form of forms) {
    while (/\s/.test(text.charAt(at))) at++;
    if (!text.startsWith(form, at)) return undefined;
    starts.push(at);
    at += form.length;
  }
  return at === text.length ? starts : undefined;
}

function sentenceOf(
  entries: readonly Entry[],
  comments: Record<string, string>,
  first: number,
  fail: Fail,
): TreebankSentence {
  const rows: (Entry & { token: number })[] = [];
  const spans: (Entry & { from: number; to: number })[] = [];
  for (const entry of entries) {
    const { ID } = entry.cells;
    if (/^\d+\.\d+$/.test(ID)) continue;
    const [, id, lastId] = /^(\d+)(?:-(\d+))?$/.exec(ID) ?? [];
    const from = rows.length;
    if (Number(id) !== from + 1) {
      fail(
        entry.line,
        `Expected the ID ${from + 1}, not "${ID}".${id === '1' ? ' Put an empty line between sentences.' : ''}`,
      );
    }
    const within = from < (spans.at(-1)?.to ?? 0);
    if (lastId && (within || Number(lastId) <= from)) fail(entry.line, `The range ${ID} is empty or overlaps another.`);
    if (!within) spans.push({ ...entry, from, to: Number(lastId ?? id) });
    if (!lastId) rows.push({ ...entry, token: spans.length - 1 });
  }
  const last = spans.at(-1);
  if (!last || last.to > rows.length) fail(last?.line ?? first, 'The sentence ends before all its words have come.');

  const forms = spans.map(({ cells }) => cells.FORM);
  const spelt = spans.map(({ cells }) => cells.FORM + (cells.MISC?.includes('SpaceAfter=No') ? '' : ' ')).join('');
  const text = comments.text && locate(forms, comments.text) ? comments.text : spelt.trimEnd();
  const starts = locate(forms, text) ?? [];
  const tokens = spans.map(({ from, to }, index) => {
    return { form: forms[index], start: starts[index], end: starts[index] + forms[index].length, from, to };
  });
  const words = rows.map(({ line, cells, token }): TreebankWord => {
    const { FORM, LEMMA = '_', UPOS = '_', XPOS = '_', FEATS = '_', HEAD = '_', DEPREL = '_', MISC = '_' } = cells;
    if (HEAD !== '_' && !(/^\d+$/.test(HEAD) && Number(HEAD) <= rows.length)) {
      fail(line, `The head "${HEAD}" is not a word of this sentence.`);
    }
    return {
      form: FORM,
      lemma: LEMMA,
      upos: UPOS,
      xpos: XPOS,
      feats: FEATS,
      head: HEAD === '_' ? undefined : Number(HEAD) - 1,
      relation: DEPREL,
      misc: MISC,
      more: Object.fromEntries(Object.entries(cells).filter(([column]) => !STANDARD.includes(column))),
      token,
      start: tokens[token].start,
      end: tokens[token].end,
    };
  });
  return { line: first, comments, text, tokens, words };
}

function* linesOf(text: string): Generator<string> {
  for (const [line] of text.matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g)) yield line.trim().normalize('NFC');
  yield '';
}

/** The sentences of a CoNLL-U or CoNLL-U Plus text, one by one. `name` is for messages. Empty nodes are left out. */
export function* treebankSentences(text: string, name: string): Generator<TreebankSentence> {
  const fail: Fail = (line, message) => {
    throw new InputError(`${name}:${line}: ${message}`);
  };
  let columns = STANDARD;
  let entries: Entry[] = [];
  let comments: Record<string, string> = {};
  let [line, first] = [0, 0];
  for (const content of linesOf(text)) {
    line++;
    if (content === '') {
      if (entries.length === 0) continue;
      yield sentenceOf(entries, comments, first, fail);
      [entries, comments, first] = [[], {}, 0];
      continue;
    }
    first ||= line;
    if (content.startsWith('#')) {
      const equals = content.indexOf('=');
      if (equals < 0) continue;
      const [key, value] = [content.slice(1, equals).trim(), content.slice(equals + 1).trim()];
      comments[key] = value;
      if (key !== 'global.columns') continue;
      columns = value.split(/\s+/);
      if (!columns.includes('ID') || !columns.includes('FORM')) fail(line, 'The columns must include ID and FORM.');
      continue;
    }
    const values = content.split('\t').map((value) => value.trim() || '_');
    if (values.length !== columns.length) {
      fail(line, `Expected ${columns.length} columns separated by tabs, as in CoNLL-U, but found ${values.length}.`);
    }
    entries.push({ line, cells: Object.fromEntries(columns.map((column, index) => [column, values[index]])) });
  }
}

export function readTreebank(text: string, name: string): TreebankSentence[] {
  return [...treebankSentences(text, name)];
}
