import type { Extension } from '@codemirror/state';
import { useEffect, useMemo, useState } from 'react';
import { reportAs } from '../workspace/notices.ts';
import { settings } from '../workspace/preferences.ts';
import { useStore } from '../workspace/store.ts';
import { spelling } from './spelling.ts';

/** The checks of Markdown that a person has turned on. The lint is loaded only once it is wanted. */
export function useProseChecks(): Extension {
  const { spelling: spells, lint: lints } = useStore(settings);
  const [lint, setLint] = useState<Extension>();
  useEffect(() => {
    if (lints && !lint)
      import('markeys/lint').then(
        ({ markdownLint }) => setLint(markdownLint()),
        reportAs('The lint could not be loaded'),
      );
  }, [lints, lint]);
  return useMemo(() => [spells ? spelling : [], (lints && lint) || []], [spells, lints, lint]);
}
