import { markdown, markdownLanguage } from '@codemirror/lang-markdown';
import { LanguageDescription } from '@codemirror/language';
import { languages } from '@codemirror/language-data';
import type { Extension } from '@codemirror/state';
import { useEffect, useState } from 'react';
import { reportAs } from '../workspace/notices.ts';

const markdownSupport = markdown({ base: markdownLanguage, codeLanguages: languages });

/** The language of a file by its name: that of its extension, else Markdown. */
export function useLanguage(fileName: string): Extension {
  const [loaded, setLoaded] = useState<{ fileName: string; support: Extension }>();
  useEffect(() => {
    const description = LanguageDescription.matchFilename(languages, fileName);
    if (!description || description.name === 'Markdown') return;
    description
      .load()
      .then((support) => setLoaded({ fileName, support }), reportAs(`${description.name} could not be loaded`));
  }, [fileName]);
  return loaded?.fileName === fileName ? loaded.support : markdownSupport;
}
