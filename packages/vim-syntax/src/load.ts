import { LanguageDescription, LanguageSupport } from '@codemirror/language';
import { vimSyntaxColors } from './language/colors.ts';
import { languageOf } from './language/language.ts';
import { Lexer } from './lexer/lexer.ts';
import { Runtime, type VimRuntimeReader } from './scripts/runtime.ts';
import { checkSyntaxName, headLength, Syntax, selectingScript } from './scripts/syntax.ts';

/** A run of characters in one syntax group, in UTF-16 offsets. */
export interface VimToken {
  from: number;
  to: number;
  group: string;
}

/** A syntax file, loaded. */
export interface VimSyntax {
  readonly support: LanguageSupport;
  /** The innermost group of each run, as `synID(…, 1)` names it. Line breaks and text in no group are left out. */
  tokenize(text: string): VimToken[];
  /** What could not be run, as `file:line: message`. Lexing adds to it when a line goes past a limit. */
  readonly warnings: string[];
}

/** How a syntax is loaded. */
export interface VimSyntaxOptions {
  /** Vim script to run first, such as `let g:python_highlight_all = 1`. */
  readonly setup?: string;
  /** Hears of each warning once. */
  readonly onWarning?: (message: string) => void;
}

function tokenize(syntax: Syntax, text: string, warn: (message: string) => void): VimToken[] {
  const hasReturns = text.includes('\r\n');
  const plain = hasReturns ? text.replaceAll('\r\n', '\n') : text;
  const grammar = syntax.grammarFor(() => plain.slice(0, headLength), warn);
  const lexer = new Lexer(grammar, plain.endsWith('\n') ? plain : `${plain}\n`, warn);
  const { runs } = lexer;
  for (let shift = 0, done = 0; lexer.position < plain.length; ) {
    lexer.lexLine();
    for (let run = runs[done]; run; run = runs[++done]) {
      run.from += shift;
      run.to += shift;
      run.group = grammar.source.groups.get(run.group)?.name ?? run.group;
    }
    if (hasReturns && text.startsWith('\r\n', lexer.position - 1 + shift)) shift++;
  }
  return runs;
}

/**
 * Runs `syntax/<name>.vim` and the files that it asks for, all through `read`. What cannot be run becomes a warning,
 * and so does a missing file, which leaves the text plain. It rejects only a name that no file could have.
 */
export async function loadVimSyntax(
  name: string,
  read: VimRuntimeReader,
  { setup = '', onWarning }: VimSyntaxOptions = {},
): Promise<VimSyntax> {
  checkSyntaxName(name);
  if (typeof read !== 'function') throw new TypeError('loadVimSyntax needs a function that reads runtime files.');
  const runtime = new Runtime(read);
  const scripts = [{ text: setup, file: 'setup' }, selectingScript(name)];
  const syntax = await runtime.settle(() => new Syntax(scripts, runtime));
  const warnings: string[] = [];
  const warn = (message: string): void => {
    if (warnings.includes(message)) return;
    warnings.push(message);
    onWarning?.(message);
  };
  for (const message of [...runtime.warnings, ...syntax.missingFiles(name), ...syntax.base.warnings.flat()])
    warn(message);
  const support = new LanguageSupport(languageOf(syntax, name, warn), vimSyntaxColors());
  return { support, tokenize: (text) => tokenize(syntax, text, warn), warnings };
}

/** Descriptions of syntaxes for `markdown({ codeLanguages })`. Each is loaded when a fence first names it. */
export function vimSyntaxLanguages(
  names: readonly string[],
  read: VimRuntimeReader,
  options?: VimSyntaxOptions,
): LanguageDescription[] {
  return names.map((name) => {
    checkSyntaxName(name);
    const load = async (): Promise<LanguageSupport> => (await loadVimSyntax(name, read, options)).support;
    return LanguageDescription.of({ name, extensions: [name], load });
  });
}
