/** A line of a script with its continuation lines. */
export interface Line {
  /** The numbers of the lines that it is made of, counted from 1. */
  readonly numbers: [number, ...number[]];
  text: string;
  /** The lines of a here-document or an `:append` that it starts. */
  readonly document?: readonly string[];
  /** The whole script, as it is written. */
  readonly script?: readonly string[];
}

const documentStart =
  /^(?:(?:let|const)\s+(?:\[.*\]|\S+)\s*=|py\w*|lua|perl|ruby)\s*<<\s*(?:eval\s+)?(trim\s+)?(?:eval\s+)?([^\s"]+)\s*(?:".*)?$/;
const typedLinesStart = /^[:\d.$,;+-]*(?:a(?:pp(?:end)?)?|i(?:n(?:sert)?)?|c(?:h(?:ange)?)?)!?\s*$/;

/** Whether a script is in Vim9 script. */
export const isVim9 = (script: string): boolean => /^vim9script\b/m.test(script);

/** A line of Vim9 script in the older language, for the commands that only differ in spelling. */
function fromVim9(text: string): string {
  return text
    .replace(/^(?:var|const|final)\s+(\w+|\[[^\]]*\])(?::\s[^=]+)?\s=/, 'let $1 =')
    .replace(/^(?=&?[\w:.]+(?:\[[^\]]*\])?\s+(?:[-+*/%]|\.\.)?=\s)/, 'let ')
    .replace(/^(?=[\w:#]+\()/, 'call ');
}

/** Splits a script into lines, without those that are blank or comments. */
export function readLines(script: string, inVim9: boolean): Line[] {
  const written = script.replace(/^\ufeff/, '').split(/\r?\n/);
  const lines: Line[] = [];
  let previous: Line | undefined;
  for (let index = 0; index < written.length; index++) {
    const whole = written[index] as string;
    const text = inVim9 ? fromVim9(whole.trimStart()) : whole.trimStart();
    if (text[0] === '\\' && previous) {
      previous.text += text.slice(1);
      previous.numbers.push(index + 1);
    } else if (!/^["#]\\ /.test(text)) {
      const numbers: Line['numbers'] = [index + 1];
      const [, trim, marker = typedLinesStart.test(text) && '.'] =
        (text.includes('<<') && documentStart.exec(text)) || [];
      const body: string[] = [];
      while (marker && ++index < written.length && numbers.push(index + 1) && written[index]?.trim() !== marker)
        body.push(written[index] ?? '');
      const indent = (trim && /^\s*/.exec(body.find(Boolean) ?? '')?.[0]) || '';
      const document = marker
        ? body.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line))
        : undefined;
      previous = { numbers, text, document, script: written };
      if (text && text[0] !== (inVim9 ? '#' : '"')) lines.push(previous);
    }
  }
  return lines;
}

/** Whether the line break after some executed text is part of a command: of its keys, its commands or a string. */
const takesBreak = (text: string): boolean =>
  /^(?:[^"]*?(?<![a-z])norm(?:al?)?(?:!|\s)|[\s:%]*(?:g|v|v?global)!?[/#])/s.test(text) ||
  /^\s*(?:let|call?|echo\w*|return|exe\w*|if)\s(?:[^'"]|'[^']*'|"(?:\\.|[^"\\])*")*'[^']*$/s.test(text);

/** The lines of a string that `:execute` runs. */
export function executedLines(text: string): Line[] {
  const first = text.indexOf('\n');
  return first < 0 || takesBreak(text.slice(0, first)) ? [{ numbers: [1], text }] : readLines(text, false);
}

/** Whether the argument of `:function` starts a definition, and so a block. */
export const definesFunction = (argument: string): boolean => /^[^/|"(][^|(]*\(/.test(argument);
