import type { Locator, Page } from '@playwright/test';

/** A parameter in a link, and where its effect shows. No effect depends on which tree the grammar prefers. */
export interface Probe {
  readonly parameter: string;
  readonly value: string;
  /** The rest of the link. */
  readonly beside: Readonly<Record<string, string>>;
  look(page: Page): Promise<unknown>;
}

const row = (page: Page, key: string): Locator => page.locator(`[data-sentence=${key}]`);
const tree = (page: Page, key: string, name: string): Locator =>
  row(page, key).getByRole('tree', { name: new RegExp(`^${name}`) });
const wordsOf = (page: Page, key: string): Promise<string[]> =>
  tree(page, key, 'Derivation').locator('text.word').allTextContents();
const has = async (locator: Locator): Promise<boolean> => (await locator.count()) > 0;
const hasRegion = (name: string) => (page: Page) => has(page.getByRole('region', { name, exact: true }));
const ofPage = (attribute: string) => (page: Page) => page.locator('html').getAttribute(attribute);

/** The size of a drawing, in tens of per cent. */
const zoomOf = (drawing: Locator): Promise<number[]> =>
  drawing.evaluateAll((all: SVGSVGElement[]) =>
    all.map(({ width, viewBox }) => Math.round((10 * width.baseVal.value) / viewBox.baseVal.width)),
  );

/** The derivations on the page, a line for each node: its depth, and its label and rule or its word. */
export function derivationsOn(page: Page): Promise<string[]> {
  return page
    .getByRole('tree', { name: /^Derivation/ })
    .getByRole('treeitem')
    .evaluateAll((nodes) =>
      nodes.map((node) => {
        const texts = [...node.querySelectorAll('.label, .rule, .word')].map(({ textContent }) => textContent!.trim());
        return [node.ariaLevel, ...texts, ...(node.ariaSelected === 'true' ? ['(selected)'] : [])].join(' ');
      }),
    );
}

const probe = (parameter: string, value: string, beside: Probe['beside'], look: Probe['look']): Probe => ({
  parameter,
  value,
  beside,
  look,
});

const SHORT = { s: 'Wir räumen auf.' };
const AMBIGUOUS = 'Er sieht den Mann mit dem Fernglas.';
const WORDS = { ...SHORT, view: 'words' };
const BENCH = { view: 'grammar', g: 'nl', s: 'Claudia houdt nu op.' };

function ofSentence(key: 's' | 'b'): Probe[] {
  const beside = { ...SHORT, [key]: AMBIGUOUS, show: 'derivation,flattened,arcs' };
  const nodes = (page: Page): Locator => tree(page, key, 'Derivation').getByRole('treeitem');
  const drawings = { derivation: 'Derivation', flattened: 'Flattened', arcs: 'Dependencies' };
  return [
    probe(`${key}.sentence`, '2', { ...SHORT, [key]: 'Anna lacht. Hans schläft.' }, (page) => wordsOf(page, key)),
    probe(`${key}.analysis`, '2', beside, (page) => has(row(page, key).getByText('analysis 2 of'))),
    probe(`${key}.differences`, '1', beside, (page) => has(row(page, key).getByRole('radiogroup'))),
    probe(`${key}.step`, '3', beside, (page) =>
      row(page, key)
        .getByRole('slider')
        .evaluateAll((all: HTMLInputElement[]) => all.map(({ value }) => value)),
    ),
    probe(`${key}.node`, '1', beside, (page) =>
      nodes(page).evaluateAll((all) => all.findIndex(({ ariaSelected }) => ariaSelected === 'true')),
    ),
    probe(`${key}.fold`, '0', beside, (page) => wordsOf(page, key)),
    ...Object.entries(drawings).map(([pane, name]) =>
      probe(`${key}.zoom.${pane}`, '30', beside, (page) => zoomOf(tree(page, key, name))),
    ),
  ];
}

export const PROBES: Readonly<Record<string, readonly Probe[]>> = {
  page: [
    probe('view', 'words', SHORT, hasRegion('Word')),
    probe('view', 'grammar', SHORT, hasRegion('Problems')),
    probe('lang', 'de', SHORT, ofPage('lang')),
    probe('theme', 'dark', SHORT, ofPage('data-theme')),
    probe('present', '1', SHORT, (page) => has(page.locator('html.presenting'))),
    probe('embed', '1', SHORT, (page) => has(page.locator('header, textarea'))),
    probe('g', 'nl', { ...SHORT, view: 'grammar' }, (page) =>
      page.getByRole('combobox', { name: 'Grammar' }).inputValue(),
    ),
  ],
  sentences: [
    probe('s', 'Kommst du mit?', {}, (page) => wordsOf(page, 's')),
    probe('s', '', {}, (page) => wordsOf(page, 's')),
    probe('b', 'Sie lacht & geht.', SHORT, (page) => wordsOf(page, 'b')),
    ...['past', 'perfect', 'pluperfect', 'future', 'modal', 'subordinate', 'question'].map((form) =>
      probe('as', form, SHORT, (page) => wordsOf(page, 'b')),
    ),
    probe('as', 'present', { s: 'Wir haben aufgeräumt.' }, (page) => wordsOf(page, 'b')),
    probe('show', 'flattened', SHORT, (page) => has(tree(page, 's', 'Derivation'))),
    probe('show', 'derivation', SHORT, (page) => has(tree(page, 's', 'Flattened'))),
    probe('show', 'fields', SHORT, (page) => has(row(page, 's').getByRole('table'))),
    probe('show', 'arcs', SHORT, (page) => has(tree(page, 's', 'Dependencies'))),
    probe('show', 'rules', { ...SHORT, b: 'Sie lacht.' }, (page) => has(page.getByRole('region', { name: /rules/i }))),
    // In a tree the words stand on one line, and in a list each has its own.
    probe('list', '1', SHORT, (page) =>
      tree(page, 's', 'Derivation')
        .locator('text.word')
        .evaluateAll((all) => new Set(all.map((word) => word.getAttribute('y'))).size),
    ),
    probe('names', '1', SHORT, (page) => has(tree(page, 's', 'Derivation').getByText('Noun phrase'))),
    probe('lesson', 'bracket.1', { s: 'Hans fährt heute ab.' }, hasRegion('Lesson')),
  ],
  'first sentence': ofSentence('s'),
  'second sentence': ofSentence('b'),
  'words and grammar': [
    probe('w', 'zuzuhören', WORDS, hasRegion('Forms of zuhören')),
    probe('w.s', 'Der Hund bellt.', WORDS, (page) => has(page.getByText('bellen', { exact: true }))),
    probe('verbs', 'angeben, ausixen', WORDS, (page) => has(page.getByText('aus|ixen'))),
    probe('rule', 'VPwSepfixTe', BENCH, (page) =>
      has(page.getByRole('group', { name: 'At the cursor' }).getByText('VPwSepfixTe')),
    ),
    probe('file', 'lexicon/words.lex', BENCH, (page) => has(page.locator('.cm-content').getByText('Bernard'))),
    probe('tab', 'chart', BENCH, (page) => has(page.getByRole('button', { name: /^houdt nu op:/ }))),
    probe('tab', 'examples', BENCH, (page) => has(page.getByText(/^\d+ passed/))),
    probe('tab', 'edits', BENCH, (page) => has(page.getByRole('button', { name: 'Export zip' }))),
    probe('span', '2-3', { ...BENCH, rule: 'VPwSepfix', tab: 'why' }, (page) =>
      page.getByRole('group', { name: 'Stretch of words' }).getByRole('button', { pressed: true }).allTextContents(),
    ),
  ],
};

export const nameOf = ({ parameter, value }: Probe): string => `${parameter}=${value}`;

export const linkOf = ({ parameter, value, beside }: Probe): string =>
  `#${new URLSearchParams({ ...beside, [parameter]: value, v: '1' })}`;
