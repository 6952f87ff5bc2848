/** Where the page puts the examples that are made with a click. */
export const ADDED_EXAMPLES = 'tests/added.txt';

export function isExampleFile(path: string): boolean {
  return /^tests\/.+\.txt$/.test(path);
}
