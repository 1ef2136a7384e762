import { type CommandParser, expandPath, fail, type Interpreter, type Reader } from '@markeys/vimscript';
import { readItem, readList } from './read-item.ts';
import type { Rules } from './rules.ts';

type Subcommand = (reader: Reader) => (rules: Rules, vim: Interpreter) => unknown;

function readNames(reader: Reader): string[] {
  const names: string[] = [];
  while (!reader.endsCommand()) names.push(reader.take(/[^ \t|]+/y) ?? '');
  return names;
}

function item(kind: 'keyword' | 'match' | 'region'): Subcommand {
  return (reader) => {
    const written = readItem(reader, kind);
    return (rules, vim) => rules.add(vim, written);
  };
}

/** For what changes no group of any character: lexing starts at the top, and nothing is folded, hidden or spelt. */
const ignored: Subcommand = (reader) => {
  if (!reader.take(/.*?\b(?:match|region|linecont)\s.*/sy)) readNames(reader);
  return () => {};
};

const cluster: Subcommand = (reader) => {
  const key = `@${reader.expect(/\S+/y, 'a cluster').toLowerCase()}`;
  const changes: [string, string[]][] = [];
  do
    changes.push([
      reader.expect(/contains|add|remove/iy, 'contains=, add= or remove=').toLowerCase(),
      readList(reader),
    ]);
  while (!reader.endsCommand());
  return (rules, vim) => {
    for (const [how, names] of changes) {
      const given = rules.list(vim, names);
      const old = how === 'contains' ? [] : (rules.clusters.get(key) ?? []);
      const members = how === 'remove' ? old.filter((name) => !given.includes(name)) : new Set([...old, ...given]);
      rules.clusters.set(key, [...members]);
    }
  };
};

const include: Subcommand = (reader) => {
  const name = reader.next(/@\S+/y)?.toLowerCase();
  const file = reader
    .expect(/(?:\\.|[^|"])+/y, 'a file')
    .trim()
    .replace(/\\(.)/g, '$1');
  return (rules, vim) => {
    const outer = rules.inclusion;
    const path = expandPath(file, vim.file);
    rules.inclusion = { id: ++rules.inclusionCount, cluster: name };
    try {
      // As with `:runtime`, there may be several names.
      if (!path.split(' ').filter((each) => vim.source(each)).length) fail(`E484: Can't open file ${path}`);
    } finally {
      rules.inclusion = outer;
    }
  };
};

const clear: Subcommand = (reader) => {
  const names = readNames(reader);
  return (rules, vim) => {
    // An included file must not wipe out the one that includes it.
    if (rules.inclusion.cluster) return;
    if (!names.length) {
      rules.clear();
      vim.variables.locate('b:')[0]?.delete('current_syntax');
    }
    for (const name of names) {
      const key = name.toLowerCase();
      if (key[0] === '@') rules.clusters.delete(key);
      else if (rules.groups.has(key)) rules.items = rules.items.filter(({ group }) => group !== key);
      else fail(`E28: No such highlight group name: ${name}`);
    }
  };
};

const list: Subcommand = (reader) => {
  const names = readNames(reader);
  return (rules, vim) => {
    const keys = names.map((name) => name.toLowerCase());
    const unknown = names.find((name) => !(name[0] === '@' ? rules.clusters : rules.groups).has(name.toLowerCase()));
    if (unknown)
      fail(unknown[0] === '@' ? `E392: No such syntax cluster: ${unknown}` : `E28: No such group: ${unknown}`);
    vim.print(rules.items.length ? '--- Syntax items ---' : 'No Syntax items defined for this buffer');
    for (const { group, kind, words, starts, ends } of rules.items) {
      const parts = [...words, ...[...starts, ...ends].map(({ source }) => `/${source}/`)];
      if (!keys.length || keys.includes(group)) vim.print(`${rules.group(group).name} ${kind} ${parts.join(' ')}`);
    }
    for (const key of keys) if (key[0] === '@') vim.print(`${key.slice(1)} cluster=${rules.clusters.get(key)}`);
  };
};

const subcommands: Readonly<Record<string, Subcommand>> = {
  keyword: item('keyword'),
  match: item('match'),
  region: item('region'),
  cluster,
  include,
  clear,
  list,
  '': list,
  case: (reader) => {
    const ignoreCase = reader.expect(/match|ignore/iy, '"match" or "ignore"').toLowerCase() === 'ignore';
    return (rules) => Object.assign(rules, { ignoreCase });
  },
  iskeyword: (reader) => {
    const value = reader.expect(/.+/sy, 'a value or "clear"').trim();
    return (rules) => Object.assign(rules, { iskeyword: value === 'clear' ? undefined : value });
  },
  // Vim forgets `:syntax iskeyword` along with the rules for syncing.
  sync: (reader) =>
    reader.next(/clear\s*(?=[|"]|$)/y) ? (rules) => Object.assign(rules, { iskeyword: undefined }) : ignored(reader),
  ...Object.fromEntries(
    ['spell', 'conceal', 'foldlevel', 'on', 'enable', 'reset', 'manual'].map((name) => [name, ignored]),
  ),
};

/** `:syntax`, which adds to `rules`. */
export function syntaxCommand(rules: Rules): CommandParser {
  return (reader) => {
    const name = reader.take(/[a-z]*/iy) ?? '';
    if (!Object.hasOwn(subcommands, name)) fail(`E410: Invalid :syntax subcommand: ${name}`);
    const apply = (subcommands[name] as Subcommand)(reader);
    return (vim) => {
      // Several of them go through every item or cluster member.
      vim.spend(rules.items.length / 500);
      apply(rules, vim);
    };
  };
}
