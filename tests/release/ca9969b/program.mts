// Written against the types of ca9969b. It uses every export and every field, and prints nothing that a better tree changes.
import {
  type Analysis,
  type Dependency,
  type DerivationNode,
  type ErrorFlag,
  type FlatNode,
  type Format,
  InputError,
  load,
  type Parse,
  type Parser,
  type Token,
  type Word,
} from 'satzklammer';

type Attributes = Readonly<Record<string, readonly string[]>>;

/** Its argument has to type-check as `Type`. */
const typeOf = <Type,>(value: Type): string => typeof value;

function describeToken({ text, form, start, end, spaceAfter }: Token): string {
  return [text.length === end - start, form.normalize(), start.toFixed(), typeOf<boolean>(spaceAfter)].join(' ');
}

function describeWord({ form, token, lemma, category, attributes, origin, separated }: Word): string {
  const origins: Record<'listed' | 'derived' | 'guessed', string> = { listed: 'L', derived: 'D', guessed: 'G' };
  const verb = separated && [separated.lexeme.normalize(), separated.prefix.toFixed(), !separated.guessed];
  const types = [typeOf<string>(lemma), typeOf<string>(category), typeOf<Attributes>(attributes)];
  return [form, token.toFixed(), origins[origin], ...types, ...(verb ?? [])].join(' ');
}

function leaves(node: FlatNode): number[] {
  return node.children.length === 0 ? [node.from] : node.children.flatMap(leaves);
}

function describeNode({ id, category, from, to, isHead, role }: FlatNode): string {
  const optional = typeOf<string>(role ?? '');
  return [typeOf<number>(id), typeOf<string>(category), to - from, typeOf<boolean>(isHead), optional].join(' ');
}

function describeDerivation(node: DerivationNode): string {
  const { rule, head, field, record, children } = node;
  const own = [typeOf<string | undefined>(rule), typeOf<number>(head), typeOf<Attributes>(record)];
  return [describeNode(node), ...own, typeOf<string>(field ?? ''), typeOf<DerivationNode>(children[0])].join(' ');
}

const isRoot = ({ head, relation, role }: Dependency): boolean => head < 0 && `${relation} ${role}`.startsWith('root');
const describeFlag = ({ name, node, words }: ErrorFlag): string =>
  [name, typeOf<number>(node), words[0] >= 0].join(' ');

async function refusal(work: () => unknown): Promise<string> {
  try {
    await work();
    return 'accepted';
  } catch (error) {
    return error instanceof InputError && error.message.length > 0 ? error.name : 'crashed';
  }
}

const german: Parser = await load();
const sentences = german.sentences('Hans fährt heute ab. Heute Hans fährt ab.');
console.log(sentences.map(({ text, start, end }) => `${start}-${end} ${text}`).join('\n'));

for (const { text } of sentences) {
  const parse: Parse = german.parse(text);
  const status: 'complete' | 'fitted' = parse.status;
  const { score, words, derivation, flattened, dependencies, errors }: Analysis = parse.analyses[0];
  console.log(parse.text, status, parse.exhaustedBy?.length ?? 'within budget', typeOf<number>(score));
  console.log([...parse.tokens.map(describeToken), ...words.map(describeWord), ...errors.map(describeFlag)].join('\n'));
  console.log(describeDerivation(derivation), describeNode(flattened), leaves(flattened).sort().join());
  console.log(dependencies.findIndex(isRoot));
}

console.log(german.parse('Er sieht den Mann mit dem Fernglas.', { analyses: 2 }).analyses.length);

const parse = german.parse('Anna lacht.');
const formats: Format[] = ['tree', 'derivation', 'conllu', 'json', 'brackets', 'forest', 'svg'];
for (const format of formats) console.log(format, german.format(parse, format).includes('lacht'));
console.log(german.format(parse, 'conllu', { id: 7 }).split('\n')[0], JSON.parse(german.format(parse, 'json')).version);

const dutch = await load('nl', { disable: ['VPwSepfix'] });
console.log(dutch.parse('Claudia houdt nu op.').status, dutch.parse('Anna slaapt.').status);
console.log(await refusal(() => load('xx')), await refusal(() => german.parse(' ')));
