/** Makes state that has effects outside any component. They last as long as the page. */
export function rooted<State>(make: () => State): State {
  let made!: State;
  $effect.root(() => {
    made = make();
  });
  return made;
}
