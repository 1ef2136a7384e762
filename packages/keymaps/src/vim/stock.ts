import { language } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { plainDialect, vimDialect } from '@markeys/vim';
import { asStockDialect, stockEditor } from '@markeys/vim/stock';
import { markdownDialect } from './dialect.ts';

export { CodeMirror, getCM, Vim } from '@markeys/vim/stock';

const [markdown, plain] = [asStockDialect(markdownDialect), asStockDialect(plainDialect)];

/**
 * Vim for a host of `@replit/codemirror-vim`: active at once, with no `jj` or `jk`, and no need for `markeys()`. It has
 * the Markdown commands while the editor's language is Markdown. With `status`, it shows the mode.
 */
export function vim(options: { status?: boolean } = {}): Extension {
  const dialect = vimDialect.compute([language], (state) =>
    state.facet(language)?.name === 'markdown' ? markdown : plain,
  );
  return [dialect, stockEditor(!!options.status)];
}
