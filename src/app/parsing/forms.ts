import { GrammarError } from '../../errors/errors.ts';
import { Recipe, type Wording } from '../../rephrase/recipe.ts';
import { engine } from '../engine/engine.svelte.ts';

/** A value of the link parameter `as`. */
export interface Choice {
  readonly name: string;
  readonly label: Wording;
  /** The heading that it is listed under. */
  readonly group?: Wording;
}

/** The forms of the grammar in use, or what is wrong with the file that lists them. */
export function offeredForms(): { choices: readonly Choice[]; fault?: string } {
  try {
    const recipe = new Recipe(engine.grammar?.source.files ?? {});
    return {
      choices: recipe.forms.map(({ name, group }) => ({
        name,
        label: recipe.text(name),
        ...(group && { group: recipe.text(group) }),
      })),
    };
  } catch (error) {
    if (error instanceof GrammarError) return { choices: [], fault: error.message };
    throw error;
  }
}
