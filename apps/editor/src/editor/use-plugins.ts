import type { Extension } from '@codemirror/state';
import { useEffect, useState } from 'react';
import { reportAs } from '../workspace/notices.ts';
import { plugins } from '../workspace/plugins.ts';
import { useStore } from '../workspace/store.ts';

const none: Extension = [];

/** A person's Vim plugins. The code for them is loaded only once they are wanted. */
export function usePlugins(wanted: boolean): Extension {
  const added = useStore(plugins);
  const [extension, setExtension] = useState(none);
  useEffect(() => {
    if (!added.length) setExtension(none);
    if (!added.length || !wanted) return;
    import('./plugin-code.ts')
      .then(({ vimPlugin }) => setExtension(plugins.value.map(({ files }) => vimPlugin(files))))
      .catch(reportAs('Your plugins could not be loaded'));
  }, [added, wanted]);
  return extension;
}
