/** A tree that would have to shrink below this to fit is not shrunk, but scrolls at `SCROLLING`. */
const SMALLEST = 0.56;
const SCROLLING = 0.74;

/** The size at which a drawing is first shown in `room`. */
export function usualScale(width: number, room: number, largest: number): number {
  const fitting = Math.min(largest, room / width);
  return fitting < SMALLEST ? SCROLLING : fitting;
}
