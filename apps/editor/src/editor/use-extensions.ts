import { syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { basicSetup } from 'codemirror';
import { type Bindings, markeys } from 'markeys';
import { useMarkeys } from 'markeys/react';
import { useEffect, useMemo } from 'react';
import { lineEnds } from '../files/line-ends.ts';
import { folder } from '../workspace/folder.ts';
import { addImage } from '../workspace/images.ts';
import { followLink } from '../workspace/links.ts';
import { reportAs } from '../workspace/notices.ts';
import type { OpenDocument } from '../workspace/open-document.ts';
import { dark, settings } from '../workspace/preferences.ts';
import { save } from '../workspace/saving.ts';
import { useStore } from '../workspace/store.ts';
import { appCommands } from './app-commands.ts';
import { emacsFileKeys } from './emacs-files.ts';
import { editorThemes } from './theme.ts';
import { useGpu } from './use-gpu.ts';
import { useLanguage } from './use-language.ts';
import { usePlugins } from './use-plugins.ts';
import { useProseChecks } from './use-prose-checks.ts';
import { vimFileCommands } from './vim-files.ts';

/** VS Code and Emacs have a use of their own for this key. */
const helpKey = { 'Mod-/': 'openKeyHelp' };

/** A person's bindings over the app's. Stored ones that cannot be used are reported, and stay stored. */
function useBindings(personal: Bindings): Bindings {
  const { usable, failure } = useMemo((): { usable: Bindings; failure?: unknown } => {
    try {
      markeys({ bindings: personal, commands: appCommands });
      return { usable: personal };
    } catch (failure) {
      return { usable: {}, failure };
    }
  }, [personal]);
  useEffect(() => {
    if (failure) reportAs('Your own keys are not in use')(failure);
  }, [failure]);
  return { ...usable, default: { ...helpKey, ...usable.default }, vim: { ...helpKey, ...usable.vim } };
}

/** Everything that the editor is made of, for the settings in force. */
export function useExtensions(document: OpenDocument): Extension {
  const { keymap, vimrc, bindings, fontFamily, fontSize, lineWrapping, gpuText, overview } = useStore(settings);
  const theme = editorThemes[useStore(dark) ? 'dark' : 'light'];
  const keys = useMarkeys({
    keymap,
    vimrc,
    bindings: useBindings(bindings),
    commands: appCommands,
    onSave: () => save(document),
    onOpenLink: followLink,
    onFile: (file) => addImage(document, file),
    richPaste: true,
    completion: true,
    rename: true,
  });
  const language = useLanguage(document.name, useProseChecks());
  const hasFolder = !!useStore(folder);
  const plugins = usePlugins(keymap === 'vim');
  const gpu = useGpu(gpuText || overview);
  const font = useMemo(
    () =>
      EditorView.theme({
        '.cm-scroller': { fontFamily: fontFamily.replace(/[{};]/g, ''), fontSize: `${fontSize}px`, lineHeight: '1.6' },
      }),
    [fontFamily, fontSize],
  );
  const drawing = useMemo(() => {
    const { style } = theme;
    return [
      gpu && gpuText ? gpu.gpuText({ style, when: 'faster' }) : syntaxHighlighting(style),
      gpu && overview ? gpu.gpuOverview({ style }) : [],
    ];
  }, [gpu, gpuText, overview, theme]);
  return useMemo(
    () => [
      basicSetup,
      language,
      keys,
      hasFolder ? emacsFileKeys.inFolder : emacsFileKeys.byPicker,
      vimFileCommands,
      plugins,
      lineEnds,
      theme.frame,
      font,
      drawing,
      lineWrapping ? EditorView.lineWrapping : [],
      EditorView.contentAttributes.of({ 'aria-label': 'Markdown text', tabindex: '0' }),
    ],
    [language, keys, hasFolder, plugins, theme, font, drawing, lineWrapping],
  );
}
