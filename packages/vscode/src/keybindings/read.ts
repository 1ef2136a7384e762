import { Text } from '@codemirror/state';
import { causeOf, type KeyTable, type Platform, parseKeys, titleOf } from '@markeys/keymap-core';
import { getNodeValue, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { idOfCommand } from './command-names.ts';
import { holds } from './conditions.ts';

/** An entry of a `keybindings.json` that does not apply. */
export interface SkippedKeybinding {
  readonly line: number;
  readonly key: string;
  readonly command: string;
  readonly reason: string;
}

/** What a `keybindings.json` comes to. */
export interface Keybindings {
  /** For `bindings.vscode`. */
  readonly bindings: Record<string, string>;
  readonly skipped: readonly SkippedKeybinding[];
}

const longestFile = 1_000_000;

/** Keys that VS Code names by their place, as a US keyboard has them. */
const placedKeys = new Map(
  Object.entries({
    '`': 'backquote oem_3',
    '-': 'minus oem_minus numpad_subtract',
    '=': 'equal oem_plus',
    '[': 'bracketleft oem_4',
    ']': 'bracketright oem_6',
    '\\': 'backslash oem_5',
    ';': 'semicolon oem_1',
    "'": 'quote oem_7',
    ',': 'comma oem_comma',
    '.': 'period oem_period numpad_decimal',
    '/': 'slash oem_2 numpad_divide',
    '+': 'numpad_add',
    '*': 'numpad_multiply',
    Pause: 'pausebreak',
  }).flatMap(([key, names]) => names.split(' ').map((name) => [name, key] as const)),
);

function keysOf(written: string, platform: Platform): string {
  const strokes = written
    .normalize()
    .trim()
    .toLowerCase()
    .split(/\s+/)
    .map((stroke) => {
      const words = stroke.split(/(?<=\w)[+-](?=.)/).map((word) => word.replace(/^win$/, 'meta'));
      const key = (words.pop() as string).replace(/^\[(?:key|digit)?(.+)\]$|^numpad(?=\d)/, '$1');
      return [...words, placedKeys.get(key) ?? key].join('-');
    });
  return parseKeys(strokes.join(' '), platform).join(' ');
}

/** Reads a file over the keys that the keymap has. Throws if it is no list of bindings. */
export function readKeybindingsOver(file: string, defaults: readonly KeyTable[], platform: Platform): Keybindings {
  if (file.length > longestFile) throw new RangeError(`A keybindings.json may have ${longestFile} characters at most.`);
  const text = file.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  const lines = Text.of(text.split('\n'));
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [error] = errors;
  if (error)
    throw new SyntaxError(
      `Line ${lines.lineAt(error.offset).number} of the keybindings: ${titleOf(printParseErrorCode(error.error)).trim()}.`,
    );
  if (tree && tree.type !== 'array')
    throw new SyntaxError('A keybindings.json is a list in square brackets. This may be a settings.json.');
  const usual = new Map(
    defaults.flatMap(Object.entries).map(([keys, id]) => [parseKeys(keys, platform).join(' '), id]),
  );
  const bindings = new Map<string, string>();
  const apply = ({ key, command, when, args }: Record<string, unknown>): void => {
    if (typeof key !== 'string' || typeof command !== 'string') throw new TypeError('It needs a "key" and a "command"');
    const removes = command.startsWith('-');
    const id = idOfCommand(command.slice(Number(removes)));
    if (!id) throw new RangeError('There is no such command here');
    if (args !== undefined) throw new RangeError('Commands take no "args" here');
    if (!removes && !holds(`${when ?? ''}`, platform)) throw new RangeError(`It is only for ${when}`);
    const keys = keysOf(key, platform);
    if (!removes) bindings.set(keys, id);
    else if (!bindings.has(keys) && (usual.get(keys) ?? id) === id && (usual.has(keys) || id.startsWith('vscode.')))
      bindings.set(keys, 'vscode.doNothing');
  };
  const skipped = (tree?.children ?? []).flatMap((node) => {
    const entry: Record<string, unknown> = node.type === 'object' ? getNodeValue(node) : {};
    const written = (value: unknown): string => (typeof value === 'string' ? value : '');
    try {
      apply(entry);
      return [];
    } catch (failure) {
      return {
        line: lines.lineAt(node.offset).number,
        key: written(entry.key),
        command: written(entry.command),
        reason: causeOf(failure),
      };
    }
  });
  return { bindings: Object.fromEntries(bindings), skipped };
}
