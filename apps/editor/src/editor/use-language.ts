import { markdown, markdownLanguage } from '@codemirror/lang-markdown';
import type { LanguageDescription } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { useEffect, useMemo, useState } from 'react';
import { knownLanguages, syntaxColors } from '../syntax/languages.ts';
import { addedSyntaxes, installedSyntaxes } from '../syntax/runtime.ts';
import { reportAs } from '../workspace/notices.ts';
import { useStore } from '../workspace/store.ts';

/** In prose, a quote or a bracket often has no partner. Fences keep their own language's pairs. */
const proseAsTyped = markdownLanguage.data.of({ closeBrackets: { brackets: [] } });

/** The language of a file by its name: that of its extension, else Markdown. */
export function useLanguage(fileName: string): Extension {
  const added = useStore(addedSyntaxes);
  const installed = useStore(installedSyntaxes);
  const colors = useStore(syntaxColors);
  const languages = useMemo(() => knownLanguages(added.keys(), installed), [added, installed]);
  const markdownSupport = useMemo(
    () => [markdown({ base: markdownLanguage, codeLanguages: languages.ofFence }), proseAsTyped],
    [languages],
  );
  const description = useMemo(
    () => (/\.(md|markdown)$/i.test(fileName) ? null : languages.ofFile(fileName)),
    [languages, fileName],
  );

  const [loaded, setLoaded] = useState<{ description: LanguageDescription; support: Extension }>();
  useEffect(() => {
    if (!description || /^markdown$/i.test(description.name)) return;
    description
      .load()
      .then((support) => setLoaded({ description, support }), reportAs(`${description.name} could not be loaded`));
  }, [description]);
  const support = loaded?.description === description ? loaded.support : markdownSupport;
  return useMemo(() => [support, colors], [support, colors]);
}
