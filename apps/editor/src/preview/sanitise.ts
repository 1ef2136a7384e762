import DOMPurify from 'dompurify';
import { isAbsolute } from '../workspace/links.ts';

/** DOMPurify puts this before a document's ids and names, so that they cannot take the place of the app's. */
export const idPrefix = 'user-content-';

/** The elements that are links, in HTML, SVG and MathML. */
export const linkSelector = ':is(a, area, math, math *)[*|href]';

/** Where a link leads. */
export const addressOf = (link: Element): string => link.getAttribute('href') ?? link.getAttribute('xlink:href') ?? '';

function leaveInNewTab(fragment: DocumentFragment): DocumentFragment {
  for (const link of fragment.querySelectorAll(linkSelector)) {
    if (addressOf(link).startsWith('#')) continue;
    link.setAttribute('target', '_blank');
    link.setAttribute('rel', 'noopener noreferrer');
  }
  return fragment;
}

/** A document's HTML, with nothing in it that could run or restyle the app. */
export function sanitise(html: string): DocumentFragment {
  const fragment =
    DOMPurify.sanitize(html, {
      RETURN_DOM_FRAGMENT: true,
      SANITIZE_NAMED_PROPS: true,
      FORBID_TAGS: ['style', 'form', 'button', 'dialog', 'select', 'textarea'],
      FORBID_ATTR: ['class', 'autofocus', 'popover'],
    }) ?? new DocumentFragment();
  for (const styled of fragment.querySelectorAll('[style]')) {
    // Tables are aligned with this attribute; nothing else in it is kept.
    const align = /text-align:\s*(left|center|right)/.exec(styled.getAttribute('style') ?? '')?.[0];
    styled.setAttribute('style', align ?? '');
  }
  for (const input of fragment.querySelectorAll('input')) input.disabled = !input.matches('[type=checkbox][data-task]');
  for (const image of fragment.querySelectorAll('img[src]')) {
    const address = image.getAttribute('src') ?? '';
    // So a hidden preview fetches nothing.
    if (isAbsolute(address) && !address.startsWith('data:')) image.setAttribute('loading', 'lazy');
    if (isAbsolute(address)) continue;
    // It is the document's neighbour, and not the app's.
    image.removeAttribute('src');
    image.setAttribute('data-image', address);
  }
  for (const choice of fragment.querySelectorAll('[srcset]'))
    if (!isAbsolute(choice.getAttribute('srcset') ?? '')) choice.removeAttribute('srcset');
  return leaveInNewTab(fragment);
}

/** A diagram's SVG. It keeps the styles of its own elements, which hold its colours. */
export function sanitiseDiagram(svg: string): DocumentFragment {
  const options = { USE_PROFILES: { svg: true, svgFilters: true }, FORBID_TAGS: ['style'], FORBID_ATTR: ['class'] };
  return leaveInNewTab(
    DOMPurify.sanitize(svg, { ...options, ADD_ATTR: ['dominant-baseline'], RETURN_DOM_FRAGMENT: true }) ??
      new DocumentFragment(),
  );
}
