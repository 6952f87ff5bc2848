import { markOf } from '../../drawing/marks.ts';
import type { Part } from '../../trees/clause.ts';
import './ink.css';

/** The style for an element of the class "inked", which then has the part's colour as `--mark`. */
export function inkOf(part: Pick<Part, 'function'> | undefined): string | undefined {
  const [light, dark] = part ? markOf(part).inks : [];
  return light && `--on-light: ${light}; --on-dark: ${dark}`;
}
