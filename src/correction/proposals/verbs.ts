import { type Attributes, satisfies, unite } from '../../rules/attributes.ts';
import { like, RARE, type Relative } from '../lexis.ts';
import { type Filter, type Proposal, type Spot, tokenAt, yes } from '../proposal.ts';
import type { Sketch } from '../sketch.ts';
import type { Chunk } from './chunks.ts';
import { agreed } from './declension.ts';

/** The persons that the subject of a stretch may be. */
function personsOf(sketch: Sketch, chunks: readonly Chunk[], subject: number): readonly string[] | undefined {
  if (subject < 0) return undefined;
  const { agreement, vocabulary } = sketch.lexis;
  const { person, third } = vocabulary.settings;
  const own = sketch.seen[subject].attributes[person[0]];
  const joined = sketch.is('conjunction', subject + 1) && sketch.stretches[subject].to > subject + 1;
  const chunk = chunks.find(({ to }) => to === subject + 1);
  if (joined || own || !chunk) return joined ? undefined : own;
  const values = agreed(sketch, chunk.determiner, chunk.rest) & agreement.case(vocabulary.settings.cases[0]);
  return values ? third.filter((_, i) => values & agreement.number(i === 0 ? 0 : -1)) : undefined;
}

/** The forms of a verb by their text: those in its own tense and mood, or in the plain ones if it has none. */
function formsLike(sketch: Sketch, at: number, forms: readonly Relative[]): Map<string, Attributes> {
  const { keeps, plain } = sketch.lexis.vocabulary.settings;
  const { attributes } = sketch.seen[at];
  const wanted = keeps.map((name, i) => (attributes[keeps[0]] ? attributes[name] : [plain[i]]));
  const kept = (form: Relative): boolean =>
    keeps.every(
      (name, i) => !form.attributes[name] || form.attributes[name].some((value) => wanted[i]?.includes(value)),
    );
  const usual = forms.filter((form) => form.cost < RARE && kept(form));
  const byText = new Map<string, Attributes>();
  for (const form of usual) {
    const cheaper = usual.some((other) => other.cost < form.cost && satisfies(other.attributes, form.attributes));
    if (!cheaper) byText.set(form.text, unite(byText.get(form.text) ?? {}, form.attributes));
  }
  return byText;
}

class Verb {
  private readonly word: string;
  private readonly marked: boolean;

  constructor(
    private readonly sketch: Sketch,
    private readonly at: number,
    private readonly persons: readonly string[] | undefined,
  ) {
    const [marker] = sketch.lexis.vocabulary.settings.marker;
    const { parts } = sketch.known[at];
    this.word = sketch.seen[at].fused && parts[0] === marker ? parts[1] : sketch.forms[at];
    this.marked = this.word !== sketch.forms[at] || sketch.forms[at - 1] === marker;
  }

  spot(): Spot {
    const { sketch, at, marked } = this;
    const { from, to, finite } = sketch.stretches[at];
    let others = '';
    for (let other = from; other < to && others.length < 4; other++) {
      if (other === at) others += '*';
      else if (sketch.is('verb', other)) others += sketch.is('finite', other) ? 'F' : 'V';
    }
    const facts = {
      marked: yes(marked),
      others,
      agrees: sketch.is('finite', at) || finite < 0 ? this.agreement(sketch.seen[at].attributes) : '',
      persons: this.persons?.join() ?? '',
    };
    return {
      family: 'verb',
      at,
      facts,
      proposals: () => [...this.otherForms(), ...this.otherAuxiliary(), ...this.otherMarking()],
    };
  }

  private agreement(attributes: Attributes): string {
    const own = attributes[this.sketch.lexis.vocabulary.settings.person[0]];
    return !own || !this.persons ? '' : own.some((person) => this.persons!.includes(person)) ? 'yes' : 'no';
  }

  private get forms(): readonly Relative[] {
    const { seen, forms, lexis } = this.sketch;
    const { lemma, prefix } = seen[this.at];
    const stem = prefix === undefined ? lemma : lemma.slice(forms[prefix].length);
    return lexis.relatives(this.word, { ...seen[this.at], lemma: stem });
  }

  private proposal(text: string, attributes: Attributes, change: string): Proposal {
    const { sketch, at } = this;
    const { form, person } = sketch.lexis.vocabulary.settings;
    const { subject } = sketch.stretches[at];
    const from = change === 'form' && at > 0 && subject === at - 1 ? subject : at;
    const facts = {
      change,
      form: attributes[form[0]]?.join() ?? '',
      person: attributes[person[0]]?.join() ?? '',
      nowAgrees: this.agreement(attributes),
    };
    return { changes: [{ at, text: like(sketch.forms[at], text) }], from, to: at + 1, facts };
  }

  private otherForms(): Proposal[] {
    if (this.sketch.seen[this.at].fused) return [];
    return [...formsLike(this.sketch, this.at, this.forms)]
      .filter(([text]) => text !== this.sketch.known[this.at].lower)
      .map(([text, attributes]) => this.proposal(text, attributes, 'form'));
  }

  private otherAuxiliary(): Proposal[] {
    const { sketch, at } = this;
    const { lexis, seen } = sketch;
    const { auxiliaries, form, person } = lexis.vocabulary.settings;
    const { from, to } = sketch.stretches[at];
    const participle = sketch.find('participle', from, to);
    if (!auxiliaries.includes(seen[at].lemma) || participle < 0 || participle === at) return [];
    const lemma = auxiliaries.find((other) => other !== seen[at].lemma)!;
    const { attributes } = seen[at];
    const own = attributes[person[0]] ?? [];
    const shared = own.filter((value) => this.persons?.includes(value));
    const wanted = {
      [form[0]]: attributes[form[0]],
      ...(sketch.is('finite', at) && { [person[0]]: shared.length > 0 ? shared : own }),
    };
    return [...formsLike(sketch, at, lexis.relatives(lemma, { ...seen[at], lemma }))]
      .filter(([, found]) => satisfies(found, wanted))
      .slice(0, 1)
      .map(([text, found]) => ({
        ...this.proposal(text, found, 'auxiliary'),
        from: Math.min(at, participle),
        to: Math.max(at, participle) + 1,
        pointers: { participle },
      }));
  }

  /** The infinitive with its marker, or without it. */
  private otherMarking(): Proposal[] {
    const { sketch, at, word } = this;
    const { vocabulary, morphology } = sketch.lexis;
    const [marker] = vocabulary.settings.marker;
    const infinitive = this.forms.find((form) => form.text === word && vocabulary.passes('infinitive', form));
    if (!infinitive) return [];
    const { text, category, attributes, entry } = infinitive;
    if (this.marked) {
      const plain = this.proposal(text, attributes, 'unmarked');
      return [sketch.seen[at].fused ? plain : { ...plain, changes: [{ at: at - 1, text: '' }], from: at - 1 }];
    }
    const [joined] = entry.prefix ? morphology.recogniser.clitics.join(entry.prefix, text, category, attributes) : [];
    const marked = this.proposal(joined?.text ?? text, attributes, 'marked');
    return [joined ? marked : { ...marked, changes: [{ before: at, text: marker }] }];
  }
}

/** The places where a verb may be in the wrong form. */
export function verbSpots(sketch: Sketch, chunks: readonly Chunk[], wanted: Filter): Spot[] {
  const spots: Spot[] = [];
  for (let at = 0; at < sketch.size; at++) {
    if (sketch.is('verb', at) && wanted('verb', tokenAt(at)))
      spots.push(new Verb(sketch, at, personsOf(sketch, chunks, sketch.stretches[at].subject)).spot());
  }
  return spots;
}
