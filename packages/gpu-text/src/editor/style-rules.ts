import type { EditorView } from '@codemirror/view';

function rulesOf(sheet: CSSStyleSheet): unknown[] {
  try {
    const { cssRules } = sheet;
    return [sheet.disabled, cssRules.length, cssRules[0], cssRules[cssRules.length - 1]];
  } catch {
    // Script can neither read nor change the rules of another origin's sheet.
    return [sheet.disabled];
  }
}

/** Values of which one changes when a rule is inserted, deleted or replaced, or the plain text's look is edited. */
export function ruleMarks({ dom, root, contentDOM }: EditorView): unknown[] {
  const sheets = [...new Set([root, dom.ownerDocument])].flatMap((scope) => [
    ...Array.from(scope.styleSheets),
    ...Array.from(scope.adoptedStyleSheets ?? []),
  ]);
  const { color, fontFamily, fontSize } = getComputedStyle(contentDOM);
  return [color, fontFamily, fontSize, ...sheets.flatMap(rulesOf)];
}
