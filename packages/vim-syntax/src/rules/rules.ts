import { fail, type Interpreter } from '@markeys/vimscript';
import type { GroupList, Item, ItemPattern, WrittenItem } from './items.ts';
import { standardGroups } from './standard-groups.ts';

/** A highlight group. */
export interface Group {
  /** As it was first spelt. */
  readonly name: string;
  /** The key of the group that it links to. */
  link?: string;
  /** What `:highlight` has set, such as `guifg`. */
  attributes?: Readonly<Record<string, string>>;
}

const mostItems = 20_000;

/** What `:syntax` and `:highlight` commands have defined so far. */
export class Rules {
  items: Item[] = [];
  /** Both are by name in lower case. */
  readonly clusters = new Map<string, GroupList>();
  readonly groups = new Map<string, Group>(Object.keys(standardGroups).map((name) => [name.toLowerCase(), { name }]));
  ignoreCase = false;
  /** The value of `:syntax iskeyword`. */
  iskeyword: string | undefined;
  /** The `:syntax include` that is running, and the cluster that collects its top-level items. */
  inclusion: { readonly id: number; readonly cluster?: string } = { id: 0 };
  inclusionCount = 0;

  /** The key of a group, which is made if it is new. */
  key(name: string): string {
    const key = name.toLowerCase();
    if (!this.groups.has(key)) this.groups.set(key, { name });
    return key;
  }

  /** A group by name, which is made if it is new. */
  group(name: string): Group {
    return this.groups.get(this.key(name)) as Group;
  }

  /** A list as written, with each pattern in it replaced by the groups that match it now. */
  list(vim: Interpreter, names: GroupList): string[] {
    return names.flatMap((name, index) => {
      // The top level of an included file is its cluster.
      if (name === 'TOP' && !index && this.inclusion.cluster) return this.inclusion.cluster;
      if (/^(?:ALL|ALLBUT|TOP|CONTAINED)$/.test(name)) {
        return index ? fail(`E408: ${name} must be first in its list`) : `${name.slice(0, 3)}:${this.inclusion.id}`;
      }
      if (name[0] === '@') return name.toLowerCase();
      if (!/[\\.*^$~[]/.test(name)) return this.key(name);
      const keys = [...this.groups.keys()].filter((key) => vim.match(key, `^${name}$`, 0, true));
      return keys.length ? keys : fail(`E409: Unknown group name: ${name}`);
    });
  }

  /** Adds an item. Later ones win over earlier ones. */
  add(vim: Interpreter, written: WrittenItem): void {
    if (this.items.length >= mostItems) fail(`E849: More than ${mostItems} syntax items`);
    const options = { ...written.options };
    for (const name of ['contains', 'containedin', 'nextgroup'] as const) {
      options[name] &&= this.list(vim, options[name]);
    }
    const keyed = (pattern: ItemPattern): ItemPattern =>
      pattern.matchGroup ? { ...pattern, matchGroup: this.key(pattern.matchGroup) } : pattern;
    const [starts, ends] = [written.starts.map(keyed), written.ends.map(keyed)];
    const group = this.key(written.group);
    const { id, cluster } = this.inclusion;
    if (cluster && !options.contained) {
      options.contained = true;
      const members = this.clusters.get(cluster) ?? [];
      if (!members.includes(group)) this.clusters.set(cluster, [...members, group]);
    }
    const { ignoreCase } = this;
    this.items.push({ ...written, group, options, starts, ends, ignoreCase, inclusion: id, place: vim.place });
  }

  /** Forgets the items and clusters. Highlighting stays, as in Vim. */
  clear(): void {
    this.items = [];
    this.clusters.clear();
    this.ignoreCase = false;
    this.iskeyword = undefined;
  }
}
