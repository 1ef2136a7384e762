import { markdown, markdownLanguage } from '@codemirror/lang-markdown';
import type { LanguageDescription } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { useEffect, useMemo, useState } from 'react';
import { baseName } from '../files/names.ts';
import { frontMatter } from '../syntax/front-matter.ts';
import { languages, syntaxColors } from '../syntax/languages.ts';
import { reportAs } from '../workspace/notices.ts';
import { useStore } from '../workspace/store.ts';

/** In prose, a quote or a bracket often has no partner. Fences keep their own language's pairs. */
const proseAsTyped = markdownLanguage.data.of({ closeBrackets: { brackets: [] } });

/** The language of a file by its name: that of its extension, else Markdown, with `forProse`. */
export function useLanguage(fileName: string, forProse: Extension): Extension {
  const known = useStore(languages);
  const colors = useStore(syntaxColors);
  const markdownSupport = useMemo(
    () => [markdown({ base: markdownLanguage, codeLanguages: known.ofFence, extensions: frontMatter }), proseAsTyped],
    [known],
  );
  const description = useMemo(
    () => (/\.(md|markdown)$/i.test(fileName) ? null : known.ofFile(baseName(fileName))),
    [known, fileName],
  );

  const [loaded, setLoaded] = useState<{ description: LanguageDescription; support: Extension }>();
  useEffect(() => {
    if (!description || /^markdown$/i.test(description.name)) return;
    description
      .load()
      .then((support) => setLoaded({ description, support }), reportAs(`${description.name} could not be loaded`));
  }, [description]);
  const support = loaded?.description === description ? loaded.support : markdownSupport;
  return useMemo(
    () => [support, colors, support === markdownSupport ? forProse : []],
    [support, colors, markdownSupport, forProse],
  );
}
