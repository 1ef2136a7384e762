import type { EditorState } from '@codemirror/state';
import {
  Bold,
  Code,
  Columns2,
  Eye,
  Heading1,
  Heading2,
  Heading3,
  Image,
  Italic,
  Link,
  List,
  ListChecks,
  ListOrdered,
  ListTree,
  type LucideIcon,
  Minus,
  Pencil,
  SquareCode,
  Strikethrough,
  Table,
  TextQuote,
} from 'lucide-react';
import { isCommandActive, listBindings, runCommand } from 'markeys';
import { type KeyboardEvent, memo, type ReactElement, useDeferredValue, useState } from 'react';
import { IconButton } from '../components/icon-button.tsx';
import { editorView, focusEditor } from '../workspace/editor-view.ts';
import { changeSettings, settings } from '../workspace/preferences.ts';
import { useStore } from '../workspace/store.ts';

const tools: [id: string, label: string, icon: LucideIcon][] = [
  ['toggleBold', 'Bold', Bold],
  ['toggleItalic', 'Italic', Italic],
  ['toggleStrikethrough', 'Strikethrough', Strikethrough],
  ['toggleInlineCode', 'Code', Code],
  ['setHeading1', 'Heading 1', Heading1],
  ['setHeading2', 'Heading 2', Heading2],
  ['setHeading3', 'Heading 3', Heading3],
  ['toggleBulletList', 'Bullet list', List],
  ['toggleNumberedList', 'Numbered list', ListOrdered],
  ['toggleTaskList', 'Task list', ListChecks],
  ['toggleQuote', 'Quote', TextQuote],
  ['toggleCodeBlock', 'Code block', SquareCode],
  ['insertLink', 'Link', Link],
  ['insertImage', 'Image', Image],
  ['insertTable', 'Table', Table],
  ['insertRule', 'Rule', Minus],
];

const layouts = [
  ['editor', 'Editor only', Pencil],
  ['split', 'Editor and preview', Columns2],
  ['preview', 'Preview only', Eye],
] as const;

function runTool(id: string, active: boolean): void {
  const view = editorView.value;
  // A pressed heading or table button does what is left to do: it clears, or it aligns.
  const chosen = !active
    ? id
    : id.startsWith('setHeading')
      ? 'clearHeading'
      : id === 'insertTable'
        ? 'formatTable'
        : id;
  if (view) runCommand(view, chosen);
  focusEditor();
}

/** The toolbar is one tab stop, and the arrow keys move in it. */
function stepFocus({ key, currentTarget, target }: KeyboardEvent): void {
  const buttons = [...currentTarget.querySelectorAll('button')];
  const by = { ArrowLeft: -1, ArrowRight: 1 }[key];
  if (by) buttons.at((buttons.indexOf(target as HTMLButtonElement) + by) % buttons.length)?.focus();
}

const Tools = memo(function Tools({ active }: { active: string }): ReactElement {
  const [stop, setStop] = useState(0);
  const showKey = (id: string, label: string, button: HTMLElement): void => {
    const keys = editorView.value && listBindings(editorView.value.state).find((binding) => binding.id === id);
    button.title = keys ? `${label} (${keys.label})` : label;
  };
  return (
    <div className="tools" role="toolbar" aria-label="Formatting" onKeyDown={stepFocus}>
      {tools.map(([id, label, icon], index) => (
        <IconButton
          key={id}
          icon={icon}
          label={label}
          aria-pressed={active[index] === '1'}
          tabIndex={index === stop ? 0 : -1}
          onFocus={() => setStop(index)}
          onPointerEnter={(event) => showKey(id, label, event.currentTarget)}
          onClick={() => runTool(id, active[index] === '1')}
        />
      ))}
    </div>
  );
});

const ActiveTools = memo(function ActiveTools({ state }: { state: EditorState }): ReactElement {
  return <Tools active={tools.map(([id]) => Number(isCommandActive(state, id))).join('')} />;
});

/** The formatting buttons, pressed where their markup is at the cursor, and the choice of panes. */
export function Toolbar({ state }: { state: EditorState }): ReactElement {
  const { layout, outline } = useStore(settings);
  return (
    <div className="toolbar">
      <ActiveTools state={useDeferredValue(state)} />
      <div className="group end layouts">
        <IconButton
          icon={ListTree}
          label="Outline"
          aria-pressed={outline}
          onClick={() => changeSettings({ outline: !outline })}
        />
        {layouts.map(([value, label, icon]) => (
          <IconButton
            key={value}
            icon={icon}
            label={label}
            aria-pressed={layout === value}
            onClick={() => changeSettings({ layout: value })}
          />
        ))}
      </div>
    </div>
  );
}
