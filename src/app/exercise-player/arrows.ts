/** Lets the arrow keys, Home and End move among the buttons of a toolbar. */
export function moveFocus(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
  const buttons = [...event.currentTarget.querySelectorAll('button')];
  const at = buttons.findIndex((button) => button === event.target);
  const steps = { ArrowLeft: at - 1, ArrowUp: at - 1, ArrowRight: at + 1, ArrowDown: at + 1, Home: 0, End: -1 };
  if (!Object.hasOwn(steps, event.key) || event.altKey || event.metaKey) return;
  event.preventDefault();
  buttons.at(steps[event.key as keyof typeof steps] % buttons.length)?.focus();
}
