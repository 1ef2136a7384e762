import { tags } from '@lezer/highlight';
import type { MarkdownConfig } from '@lezer/markdown';

/** Keeps YAML front matter from being styled as a rule and a heading. A rule with prose after it stays one. */
export const frontMatter: MarkdownConfig = {
  defineNodes: [{ name: 'FrontMatter', block: true, style: tags.meta }],
  parseBlock: [
    {
      name: 'FrontMatter',
      before: 'HorizontalRule',
      parse(context, line) {
        if (context.lineStart || line.text.trimEnd() !== '---' || !/^[\w-]+:(\s|$)/.test(context.peekLine()))
          return false;
        while (context.nextLine() && !/^(---|\.\.\.)\s*$/.test(line.text));
        context.nextLine();
        context.addElement(context.elt('FrontMatter', 0, context.prevLineEnd()));
        return true;
      },
    },
  ],
};
