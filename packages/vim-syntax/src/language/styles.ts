import { NodeSet, NodeType } from '@lezer/common';
import { styleTags, Tag, tags } from '@lezer/highlight';
import type { Grammar } from '../lexer/grammar.ts';
import { type Look, lookOf } from '../rules/looks.ts';
import type { Group, Rules } from '../rules/rules.ts';
import { type StandardGroup, standardGroups, syntaxGroups } from '../rules/standard-groups.ts';

/** The tags that stand for explicit colours, each with its CSS. */
export const looksOfTags = new WeakMap<Tag, Look>();
const tagsOfLooks = new Map<string, Tag>();

/** Whether any language has explicit colours. */
export const hasLooks = (): boolean => tagsOfLooks.size > 0;

/** The tag for some CSS. Every language shares it. */
function tagOfLook(look: Look): Tag {
  const key = JSON.stringify(look);
  const tag = tagsOfLooks.get(key) ?? Tag.define();
  tagsOfLooks.set(key, tag);
  looksOfTags.set(tag, look);
  return tag;
}

/** The tags by which a theme shows as much of a look as it can. */
function fontTags({ fontWeight, fontStyle, textDecoration = '' }: Look): Tag[] {
  const found = [
    fontWeight && tags.strong,
    fontStyle && tags.emphasis,
    /through/.test(textDecoration) && tags.strikethrough,
  ];
  return found.filter((tag) => tag instanceof Tag);
}

/** A group's tags: that of the first standard group among its links, and one for the look that they lead to. */
export function tagsOfGroup({ groups }: Rules, start: string): Tag[] {
  let themed: Tag | undefined;
  const seen = new Set<string>();
  for (let key: string | undefined = start; key && !seen.has(key); ) {
    seen.add(key);
    const { name, link, attributes }: Group = groups.get(key) ?? { name: '' };
    const [tag, standardLink]: StandardGroup = Object.hasOwn(standardGroups, name) ? (standardGroups[name] ?? []) : [];
    if (link) themed = undefined;
    else themed ??= tag;
    if (attributes && !link) {
      const look = lookOf(attributes);
      return Object.keys(look).length ? [...(themed ? [themed] : []), ...fontTags(look), tagOfLook(look)] : [];
    }
    key = link ?? standardLink;
  }
  return themed ? [themed] : [];
}

/** The node types of a grammar: one for each group, under its name. */
export interface GroupNodes {
  readonly set: NodeSet;
  readonly ids: ReadonlyMap<string, number>;
}

/** Makes a grammar's node types. Id 0 is that of the chunks, which have no name. */
export function groupNodes({ source }: Grammar): GroupNodes {
  const types = [NodeType.none];
  const ids = new Map<string, number>();
  const used = source.items.flatMap(({ group, starts, ends }) => [
    group,
    ...[...starts, ...ends].map((each) => each.matchGroup),
  ]);
  for (const key of new Set(used)) {
    if (!key) continue;
    const id = types.length;
    const style = tagsOfGroup(source, key);
    // A selector cannot spell every name, so the style is looked up under a plain one.
    const prop = style.length ? styleTags({ Group: style })(NodeType.define({ id, name: 'Group' })) : null;
    types.push(NodeType.define({ id, name: source.groups.get(key)?.name, props: prop ? [prop] : [] }));
    ids.set(key, id);
  }
  return { set: new NodeSet(types), ids };
}

/** The tags of every explicit look in some rules. */
export function explicitLooks(rules: Rules): [Tag, Look][] {
  const looks = [...rules.groups.values()].flatMap(({ attributes }) => (attributes ? [lookOf(attributes)] : []));
  return looks.map((look) => [tagOfLook(look), look]);
}

/** The looks that `:highlight` has given to standard groups, by the tags that other languages use for those. */
export function standardLooks(rules: Rules): [Tag, Look][] {
  return Object.entries(syntaxGroups).flatMap(([name, [tag]]): [Tag, Look][] => {
    const look = looksOfTags.get(tagsOfGroup(rules, name.toLowerCase()).at(-1) as Tag);
    return tag && look ? [[tag, look]] : [];
  });
}
