import { HighlightStyle, highlightingFor, syntaxHighlighting, syntaxTree } from '@codemirror/language';
import { Compartment, type EditorState, type Extension, Facet } from '@codemirror/state';
import { type EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { highlightTree, type Tag, tags } from '@lezer/highlight';
import type { Look } from '../rules/looks.ts';
import { hasLooks, looksOfTags } from './styles.ts';

/** A style that gives tags their looks, whatever the theme says. */
export function styleOf(looks: Iterable<readonly [Tag, Look]>): HighlightStyle {
  const forced = (look: Look): Look =>
    Object.fromEntries(Object.entries(look).map(([property, value]) => [property, `${value} !important`]));
  return HighlightStyle.define([...looks].map(([tag, look]) => ({ tag, ...forced(look) })));
}

/** Looks for tags that any language may use. */
const givenLooks = Facet.define<readonly [Tag, Look][]>();

const silent = (): Extension => syntaxHighlighting({ style: () => null });
const probes = [tags.keyword, tags.heading, tags.comment, tags.string];

class Colors {
  /** The explicit colours that have been in view. */
  readonly #seen = new Map<Tag, Look>();
  #isScheduled = false;
  #isDestroyed = false;

  constructor(
    private readonly view: EditorView,
    private readonly slot: Compartment,
  ) {
    // A state that was set aside and is shown again may have colours from before.
    if (this.#findNew() || this.#isInstalled() || view.state.facet(givenLooks).length) this.#schedule();
  }

  update({ state, startState, viewportChanged, transactions }: ViewUpdate): void {
    const isOurs = this.slot.get(state) !== this.slot.get(startState);
    const mayHaveNewTheme = !isOurs && transactions.some(({ reconfigured }) => reconfigured);
    const hasColors = this.#isInstalled() || state.facet(givenLooks).length > 0;
    const showsMore = viewportChanged || syntaxTree(state) !== syntaxTree(startState);
    if ((showsMore && this.#findNew()) || (mayHaveNewTheme && hasColors)) this.#schedule();
  }

  destroy(): void {
    this.#isDestroyed = true;
  }

  #isInstalled(): boolean {
    return (this.slot.get(this.view.state) as Extension[]).length > 0;
  }

  #findNew(): boolean {
    const { size } = this.#seen;
    const style = (nodeTags: readonly Tag[]): null => {
      const tag = nodeTags.at(-1) as Tag;
      const look = looksOfTags.get(tag);
      if (look) this.#seen.set(tag, look);
      return null;
    };
    const tree = syntaxTree(this.view.state);
    if (hasLooks())
      for (const { from, to } of this.view.visibleRanges) highlightTree(tree, { style }, () => {}, from, to);
    return this.#seen.size > size;
  }

  /** A view takes no transaction during an update. */
  #schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    queueMicrotask(() => {
      this.#isScheduled = false;
      if (!this.#isDestroyed) this.view.dispatch({ effects: this.slot.reconfigure(this.#highlighters()) });
    });
  }

  #highlighters(): Extension[] {
    const looks = [...this.#seen, ...this.view.state.facet(givenLooks).flat()];
    if (!looks.length) return [];
    const withSlot = (content: Extension): EditorState =>
      this.view.state.update({ effects: this.slot.reconfigure(content), filter: false }).state;
    const own = syntaxHighlighting(styleOf(looks));
    const bare = withSlot([]);
    if (highlightingFor(bare, probes) === highlightingFor(withSlot(silent()), probes)) return [own];
    // Any highlighter turns off a fallback one, such as that of `basicSetup`, so that has to be stood in for.
    return [own, syntaxHighlighting({ style: (nodeTags) => highlightingFor(bare, nodeTags) })];
  }
}

let extension: Extension | undefined;

/**
 * Shows the explicit colours of Vim languages, such as `guifg=red`, on top of the theme. A language's `support` has it
 * already; an editor whose fences use `vimSyntaxLanguages` needs it added.
 */
export function vimSyntaxColors(): Extension {
  if (extension) return extension;
  const slot = new Compartment();
  extension = [slot.of([]), ViewPlugin.define((view) => new Colors(view, slot))];
  return extension;
}

/** Gives tags new looks in every language of an editor. */
export function recoloring(looks: readonly [Tag, Look][]): Extension {
  return looks.length ? [givenLooks.of(looks), vimSyntaxColors()] : [];
}
