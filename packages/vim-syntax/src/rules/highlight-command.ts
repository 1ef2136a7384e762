import { abbreviates, type CommandParser, fail, type Reader } from '@markeys/vimscript';
import { checkAttribute } from './looks.ts';
import type { Group, Rules } from './rules.ts';

function readWords(reader: Reader): string[] {
  const words: string[] = [];
  while (!reader.endsCommand()) words.push(reader.take(/[^\s|"=]+(?:\s*=\s*(?:'[^']*'|[^\s|"]*))?|./sy) ?? '');
  return words;
}

function link(rules: Rules, names: string[], isDefault: boolean, bang: boolean): void {
  const [from, to] = names;
  if (!from || !to || names.length > 2) fail(`E412: A link needs two groups: :highlight link ${names.join(' ')}`);
  const group = rules.group(from);
  const target = to === 'NONE' ? undefined : rules.key(to);
  if (isDefault && !bang && (group.link || group.attributes)) return;
  if (group.attributes && target && !bang) fail(`E414: ${from} has settings, so add ! to link it`);
  group.link = target;
}

function define(rules: Rules, name: string, settings: string[], isDefault: boolean): void {
  const group = rules.group(name);
  if (isDefault && (group.link || group.attributes)) return;
  let attributes = { ...group.attributes };
  for (const setting of settings) {
    if (setting === 'NONE') attributes = {};
    else {
      const [, key = '', value = ''] =
        /^(\w+)\s*=\s*'?(.+?)'?$/s.exec(setting) ?? fail(`E416: Expected key=value: ${setting}`);
      checkAttribute(key.toLowerCase(), value.toLowerCase());
      attributes[key.toLowerCase()] = value.toLowerCase();
    }
  }
  Object.assign(group, { attributes, link: undefined });
}

function describe({ name, link, attributes = {} }: Group, rules: Rules): string {
  const settings = Object.entries(attributes).map(([key, value]) => `${key}=${value}`);
  return `${name} ${link ? `links to ${rules.group(link).name}` : settings.join(' ') || 'is left to the theme'}`;
}

/** `:highlight`, which adds to `rules`. */
export function highlightCommand(rules: Rules): CommandParser {
  return (reader, bang) => {
    const words = readWords(reader);
    const isDefault = words.length > 1 && abbreviates(words[0] ?? '', 'd[efault]');
    const [first = '', ...rest] = words.slice(Number(isDefault));
    return (vim) => {
      if (abbreviates(first, 'l[ink]')) link(rules, rest, isDefault, bang);
      else if (abbreviates(first, 'c[lear]')) {
        // Without a name it undoes a person's colours, and leaves the links of the syntax file.
        if (!rest.length) for (const group of rules.groups.values()) group.attributes = undefined;
        for (const name of rest) Object.assign(rules.group(name), { attributes: undefined, link: undefined });
      } else if (rest.length) define(rules, first, rest, isDefault);
      else if (first)
        vim.print(describe(rules.groups.get(first.toLowerCase()) ?? fail(`E411: No such group: ${first}`), rules));
      else
        for (const group of rules.groups.values())
          if (group.link || group.attributes) vim.print(describe(group, rules));
    };
  };
}
