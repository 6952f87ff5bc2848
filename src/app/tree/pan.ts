import type { Attachment } from 'svelte/attachments';

/** A pointer that moves less than this is clicking. */
const SLACK = 4;

/** Lets a mouse drag an element that scrolls, as a finger does by itself. */
export const dragToPan: Attachment<HTMLElement> = (element) => {
  let grip: { x: number; y: number; left: number; top: number } | undefined;
  element.onpointerdown = ({ pointerType, button, clientX: x, clientY: y, target }) => {
    // A press on the element itself may be on its scroll bar.
    if (pointerType !== 'mouse' || button !== 0 || target === element) return;
    grip = { x, y, left: element.scrollLeft, top: element.scrollTop };
  };
  element.onpointermove = ({ buttons, clientX, clientY, pointerId }) => {
    if (buttons === 0) grip = undefined;
    if (!grip || Math.hypot(clientX - grip.x, clientY - grip.y) < SLACK) return;
    // With the pointer captured, the click at the end of the drag goes to no node.
    element.setPointerCapture(pointerId);
    element.scrollTo(grip.left + grip.x - clientX, grip.top + grip.y - clientY);
  };
  element.onpointerup = () => (grip = undefined);
};
