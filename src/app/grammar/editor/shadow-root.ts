/** As much of a constructed style sheet as CodeMirror uses. */
class Sheet {
  readonly rules: string[] = [];

  insertRule(rule: string, index: number): void {
    this.rules.splice(index, 0, rule);
  }
}

/** The content security policy allows a style element that is empty, and a script may add rules to its sheet. */
function imitateAdoption(root: ShadowRoot): void {
  let adopted: readonly Sheet[] = [];
  let style: HTMLStyleElement | undefined;
  let shown = 0;
  const show = (sheets = adopted): readonly Sheet[] => {
    const rules = (adopted = sheets).flatMap((sheet) => sheet.rules);
    if (rules.length === shown) return adopted;
    style?.remove();
    style = root.appendChild(document.createElement('style'));
    for (const rule of rules) {
      try {
        style.sheet?.insertRule(rule, style.sheet.cssRules.length);
      } catch {
        // A rule for another browser.
      }
    }
    shown = rules.length;
    return adopted;
  };
  // CodeMirror reads the list each time that it has added rules.
  Object.defineProperty(root, 'adoptedStyleSheets', { get: show, set: show });
  Object.assign(window, { CSSStyleSheet: Sheet });
}

/** In a shadow root CodeMirror adopts its style sheets, which the content security policy allows. Safari can from 16.4. */
export function shadowRootOf(host: HTMLElement): ShadowRoot {
  const root = host.attachShadow({ mode: 'open' });
  if (!root.adoptedStyleSheets) imitateAdoption(root);
  return root;
}
