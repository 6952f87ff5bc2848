import type { Part } from '../../drawing/drawing.ts';

/** The part that a key leads to: up to the parent, down to the first child, sideways along the row. */
export function moveInTree(parts: readonly Part[], from: number, key: string): number | undefined {
  const { depth, kind } = parts[from];
  const inRow = (part: Part): boolean => part.kind === kind && (kind === 'word' || part.depth === depth);
  const found = (index: number): number => (index < 0 ? from : index);
  switch (key) {
    case 'ArrowUp':
      return found(parts.findLastIndex((part, index) => index < from && part.kind === 'node' && part.depth < depth));
    case 'ArrowDown':
      return Math.min(from + 1, parts.length - 1);
    case 'ArrowLeft':
      return found(parts.findLastIndex((part, index) => index < from && inRow(part)));
    case 'ArrowRight':
      return found(parts.findIndex((part, index) => index > from && inRow(part)));
    case 'Home':
      return 0;
    case 'End':
      return parts.length - 1;
    default:
      return undefined;
  }
}
