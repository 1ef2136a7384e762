// Turns the sources of formulas, diagrams, fences and images into what they show. Each library loads when it is needed.

import { findImage } from '../workspace/images.ts';
import { partsOf } from '../workspace/links.ts';
import { causeOf } from '../workspace/notices.ts';
import type { OpenDocument } from '../workspace/open-document.ts';
import type { Theme } from './diagrams.ts';
import { drawDiagram } from './diagrams.ts';
import { colourFence } from './fences.ts';
import { remembering } from './recent.ts';

let math: Promise<typeof import('./math.ts')> | undefined;
let recentImage = remembering<string>(30);

/** Has images read again, since their files may have changed. */
export function forgetImages(): void {
  recentImage = remembering(30);
}

async function setMath(element: HTMLElement, isBlock: boolean): Promise<void> {
  math ??= import('./math.ts');
  (await math).setFormula(element, element.textContent, isBlock);
}

/** A fence that is drawn gives way to a plain block, on the same line. */
function unfenced(code: HTMLElement, kind: 'math' | 'diagram'): HTMLElement {
  const block = Object.assign(document.createElement('div'), { textContent: code.textContent });
  Object.assign(block.dataset, { line: code.dataset.line, [kind]: 'block' });
  (code.closest('pre') ?? code).replaceWith(block);
  return block;
}

function showProblem(element: HTMLElement, failure: unknown): void {
  const note = Object.assign(document.createElement('span'), { className: 'problem', textContent: causeOf(failure) });
  (element.closest('pre') ?? element).after(note);
}

/** Resolves when all is drawn. What fails keeps its source, with the error beside it. */
export function enrich(root: HTMLElement, owner: OpenDocument, theme: () => Theme): Promise<unknown> {
  const draw = async (element: HTMLElement): Promise<void> => {
    const { math, diagram, language = '', image } = element.dataset;
    if (math) return setMath(element, math === 'block');
    if (diagram) return drawDiagram(element, theme);
    if (image === undefined) return colourFence(element, language);
    element.setAttribute('src', await recentImage(`${owner.id} ${image}`, () => findImage(owner, partsOf(image).path)));
  };
  for (const code of root.querySelectorAll<HTMLElement>('code:is([data-language=math i], [data-language=mermaid i])'))
    unfenced(code, code.matches('[data-language=math i]') ? 'math' : 'diagram');
  const marked = root.querySelectorAll<HTMLElement>(
    '[data-math], [data-diagram], code[data-language], img[data-image]',
  );
  return Promise.all([...marked].map((element) => draw(element).catch((failure) => showProblem(element, failure))));
}
