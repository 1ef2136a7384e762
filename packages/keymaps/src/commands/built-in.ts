import { redo, undo } from '../host/history.ts';
import { saveDocument } from '../host/save.ts';
import type { EditorCommand } from '../types.ts';

export function builtInCommands(): EditorCommand[] {
  return [
    { id: 'save', title: 'Save', category: 'Editor', run: (view) => !!saveDocument(view) },
    { id: 'undo', title: 'Undo', category: 'Editor', run: undo },
    { id: 'redo', title: 'Redo', category: 'Editor', run: redo },
  ];
}
