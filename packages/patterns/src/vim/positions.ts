import type { MatchContext } from './types.ts';

const never = '(?!)';

/** A test that the number of `unit`s since `origin` is equal to, under or over `count`. */
function counted(origin: string, unit: string, relation: string, count: number, rest = ''): string {
  if (count < (relation === '<' ? 1 : 0)) return relation === '>' ? '' : never;
  const times = relation === '<' ? `0,${count - 1}` : relation === '>' ? `${count + 1},` : count;
  return `(?<=${origin}${unit}{${times}}${rest})`;
}

/** RegExp source for `\%23c` and `\%23v`. Both count characters here. */
export function columnTest(relation: string, column: number): string {
  return counted('(?<![^\\n])', '[^\\n]', relation, column - 1);
}

/** RegExp source for an atom that depends on where the text lies, given as what follows its `\%`. */
export function positionTest(atom: string, text: string, context: MatchContext): string {
  const { firstLine = 1, endsFile = true, cursor = -1, visual, mark } = context;
  const offset = (relation: string, at: number): string =>
    counted('^', '[^]', relation, at < 0 ? at : [...text.slice(0, at)].length + Math.max(0, at - text.length));
  if (atom === '^') return firstLine === 1 ? '^' : never;
  if (atom === '$') return endsFile ? '$' : never;
  if (atom === '#') return offset('', cursor);
  if (atom.includes("'")) {
    const at = mark?.(atom.slice(-1));
    return at === undefined ? never : offset(atom.slice(0, -2), at);
  }
  if (atom === 'V') return visual ? offset('>', visual.from - 1) + offset('<', visual.to) : never;
  const [, relation = '', line] = /([<>]?)(\d+)/.exec(atom) ?? [];
  return counted('^', '(?:[^\\n]*\\n)', relation, Number(line) - firstLine, '[^\\n]*');
}

/** A pattern whose `\%23c` and `\%23v`, which count bytes and screen cells, count the characters of one line instead. */
export function withCharacterColumns(
  pattern: string,
  line: string,
  cellAt?: (column: number) => { from: number; left: number },
): string {
  if (!/%[<>]?\d+[cv]/.test(pattern) || !/[^ -~]/.test(line)) return pattern;
  const bytes = new TextEncoder().encode(line);
  return pattern.replace(/(?<=%([<>]?))\d+(?=([cv]))/g, (written, relation, unit) => {
    const column = Number(written) - 1;
    if (unit === 'c')
      return `${bytes.slice(0, column).filter((byte) => byte >> 6 !== 2).length + 1 + Math.max(0, column - bytes.length)}`;
    const { from = column, left = column } = cellAt?.(column) ?? {};
    const count = [...line.slice(0, from)].length + 1;
    // No character starts in the middle of a tab, or past the end.
    return `${left === column || (relation === '>' && from < line.length) ? count : relation === '<' ? count + 1 : line.length + 2}`;
  });
}
