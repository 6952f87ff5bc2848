import { Draft } from '../../../correction/draft.ts';
import type { Lexis } from '../../../correction/lexis.ts';
import type { Seen } from '../../../correction/outline.ts';
import type { Proposal, Spot } from '../../../correction/proposal.ts';
import { chunksOf } from '../../../correction/proposals/chunks.ts';
import { phraseSpots } from '../../../correction/proposals/phrases.ts';
import { verbSpots } from '../../../correction/proposals/verbs.ts';
import { Sketch } from '../../../correction/sketch.ts';
import type { Dice } from '../../shuffle.ts';

/** The chances that a phrase gets another case, where a preposition leaves a choice and elsewhere, and a verb another auxiliary. */
const [CHOICE, PHRASE, AUXILIARY] = [0.3, 0.05, 0.2];

/** Each word in its likeliest reading. Parsing would take too long. */
function sketchOf(forms: readonly string[], lexis: Lexis): Sketch {
  const tokens = forms.map((form, at): Seen => {
    const { lemma, category, attributes } = lexis.usual(form, at === 0);
    const fused = lexis.known(form, at === 0).readings.length === 0;
    return {
      lemma,
      category,
      attributes,
      origin: 'listed',
      fused,
      role: '',
      head: -1,
      opens: '',
      closes: '',
      flag: '',
    };
  });
  return new Sketch(forms, { status: 'clean', score: 0, tokens }, lexis);
}

/** The search's own repairs, made where nothing is wrong. These errors break no agreement, and only the verb shows them. */
export function misdecline(forms: readonly string[], lexis: Lexis, dice: Dice): readonly string[] {
  const sketch = sketchOf(forms, lexis);
  const chunks = chunksOf(sketch);
  const chanceOf = ({ family, facts }: Spot): number =>
    family === 'verb'
      ? AUXILIARY
      : family !== 'phrase' || facts.clash
        ? 0
        : facts.governs.includes(',')
          ? CHOICE
          : PHRASE;
  const isSubtle = ({ facts }: Proposal): boolean =>
    facts.change === 'auxiliary' || (!!facts.case && !facts.renumbered);
  const verbs = verbSpots(sketch, chunks, (_, { at }) => sketch.is('auxiliary', at));
  for (const spot of [...verbs, ...phraseSpots(sketch, chunks)]) {
    const proposals = dice() < chanceOf(spot) ? spot.proposals().filter(isSubtle) : [];
    if (proposals.length === 0) continue;
    const tokens = forms.map((form) => ({ text: form, form, start: 0, end: 0, spaceAfter: true }));
    return Draft.of('', tokens).apply(proposals[Math.floor(dice() * proposals.length)].changes).forms;
  }
  return forms;
}
