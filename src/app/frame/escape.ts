/** Whether a key is an Escape that nothing above has a use for. One press closes one thing, a menu first. */
export function escapes(event: KeyboardEvent): boolean {
  return event.key === 'Escape' && !event.defaultPrevented && !document.querySelector('.menu:not([hidden])');
}
