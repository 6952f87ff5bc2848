import type { Language, ParseOptions } from '../language.ts';
import type { Analysis, DerivationNode, ErrorFlag, Parse } from '../trees/analysis.ts';
import type { Finding, Remark } from './finding.ts';
import { withMendedTrees } from './mended-tree.ts';
import { proofreaderOf, type Repaired } from './proofreader.ts';

export interface CheckOptions {
  /** How many analyses were asked for. */
  readonly analyses?: number;
  /** Keeps the trees as they are, as where a user has chosen them. */
  readonly fixed?: boolean;
  /** The sentence's correction, where it is known already. */
  readonly repaired?: Repaired;
}

function smallestNode(node: DerivationNode, words: readonly number[]): number {
  const inner = node.children.find(({ from, to }) => words.every((word) => from <= word && word < to));
  return inner ? smallestNode(inner, words) : node.id;
}

/** `settled` says that the repairs leave nothing to flag, so that they account for all flags of the rules. */
function withFindings(analysis: Analysis, { findings, settled, doubt }: Repaired, { tokens }: Parse): Analysis {
  const { words, derivation, score, flattened, dependencies } = analysis;
  const touches = ({ start, end }: Finding, flag: ErrorFlag): boolean =>
    flag.words.some((word) => tokens[words[word].token].start < end && tokens[words[word].token].end > start);
  const remarked = ({ kind: name, label, reason, cited, tokens: own }: Remark): ErrorFlag => {
    const marked = words.flatMap(({ token }, word) => (own.includes(token) ? word : []));
    return { name, node: smallestNode(derivation, marked), words: marked, label, reason, cited };
  };
  const flagOf = (finding: Finding): ErrorFlag => {
    const { kind, start, end, replacement: text } = finding;
    const raised = analysis.errors.find((flag) => flag.name === kind && touches(finding, flag));
    return { ...remarked(finding), ...raised, repair: { start, end, text } };
  };
  const inOrder = findings.toSorted((a, b) => a.tokens[0] - b.tokens[0]);
  const [errors, hints] = (['error', 'hint'] as const).map((level) =>
    inOrder.filter((finding) => finding.level === level),
  );
  const left = analysis.errors.filter((flag) => !settled && !errors.some((finding) => touches(finding, flag)));
  const hinted = [...hints.map(flagOf), ...(doubt && left.length === 0 ? [remarked(doubt)] : [])];
  const flags = { errors: [...errors.map(flagOf), ...left], ...(hinted.length > 0 && { hints: hinted }) };
  return { score, words, derivation, flattened, dependencies, ...flags };
}

/** A chosen tree that does without a flag of the parser's own tree has no need of that flag's repair either. */
function besideChoice(language: Language, chosen: Parse, repaired: Repaired): Repaired {
  if (chosen.analyses[0].errors.length > 0 || repaired.findings.length === 0) return repaired;
  const [{ errors, words }] = language.parse(chosen.text).analyses;
  const flagged = errors.flatMap((flag) => flag.words.map((word) => words[word].token));
  const stands = ({ level, tokens }: Finding): boolean =>
    level === 'hint' || !tokens.some((token) => flagged.includes(token));
  return { ...repaired, findings: repaired.findings.filter(stands) };
}

/** The parse with what is probably wrong in it as error flags and hints, and with the trees of what is meant. */
export function checked(language: Language, parse: Parse, options: CheckOptions = {}): Parse {
  const { analyses = 1, fixed = false, repaired = proofreaderOf(language)?.correct(parse) } = options;
  if (!repaired || (repaired.findings.length === 0 && !repaired.doubt)) return parse;
  // The flags of a chosen tree are what the choice costs.
  if (fixed && repaired.findings.length === 0 && parse.analyses[0].errors.length > 0) return parse;
  const { mended } = repaired;
  const found = fixed ? besideChoice(language, parse, repaired) : repaired;
  const base = mended && !fixed ? withMendedTrees(language, parse, mended, analyses) : parse;
  const complete = (analysis: Analysis): Analysis => {
    const flagged = withFindings(analysis, found, base);
    // A chosen tree may have labels of its own in its clauses.
    if (fixed && analysis.clauses) return { ...flagged, clauses: analysis.clauses };
    return language.school?.completed(flagged) ?? flagged;
  };
  return { ...base, analyses: base.analyses.map(complete) };
}

/** Parses and checks a sentence, as the commands and the library do. */
export function parseChecked(language: Language, sentence: string, options: ParseOptions = {}): Parse {
  const { analyses, pins = [] } = options;
  return checked(language, language.parse(sentence, options), { analyses, fixed: pins.length > 0 });
}
