import { TYPE } from '../../drawing/drawing.ts';
import type { Size } from '../announcement.ts';
import { workspace } from '../workspace.svelte.ts';

/** In pixels. A row that would have to be smaller goes on in another line. */
const SIZES = { phone: [21, 28], page: [21, 40], presented: [34, 76] } as const;
const PHONE = 640;

/**
 * The size of type for a row of words that is `width` wide at the drawings' size, and `lines` times its type in
 * height. In a presentation it may take up to `rows` rows, to fill the room.
 */
export function sizeToFit(width: number, lines: number, room: Size, rows = 3): number {
  const [least, most] = SIZES[workspace.presenting ? 'presented' : room.width < PHONE ? 'phone' : 'page'];
  // Rows that are broken between phrases are not full.
  const inRows = (count: number): number =>
    Math.min((TYPE.word.size * room.width * (count === 1 ? 0.98 : 0.8 * count)) / width, room.height / (count * lines));
  const fitting = Math.max(...Array.from({ length: workspace.presenting ? rows : 1 }, (_, at) => inRows(at + 1)));
  return Math.floor(Math.min(most, Math.max(least, fitting)));
}
