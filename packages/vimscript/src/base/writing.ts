import { checkNesting, checkSize } from './errors.ts';
import { orderedEntries } from './order.ts';
import { Funcref, isContainer, sizeOf, toText, type Value } from './values.ts';

/** A value as `string()` writes it. */
export function toSource(root: Value): string {
  let size = 0;
  const open = new Set<Value>();
  const write = (value: Value): string => {
    size += 1 + sizeOf(value);
    checkSize(size);
    if (typeof value === 'string') return `'${value.replaceAll("'", "''")}'`;
    if (value instanceof Funcref) {
      const { name, values, self } = value;
      return `function(${[name, ...(values.length ? [[...values]] : []), ...(self ? [self] : [])].map(write).join(', ')})`;
    }
    if (!isContainer(value)) return toText(value);
    if (open.has(value)) return value instanceof Map ? '{...}' : '[...]';
    checkNesting(open.add(value).size, 'E724');
    const text =
      value instanceof Map
        ? `{${orderedEntries(value)
            .map((entry) => entry.map(write).join(': '))
            .join(', ')}}`
        : `[${value.map(write).join(', ')}]`;
    open.delete(value);
    return text;
  };
  return write(root);
}

/** A value as `:echo` and `join()` write it. */
export function toDisplay(value: Value): string {
  const isPlainName = value instanceof Funcref && !value.target && !value.self && !value.values.length;
  return typeof value === 'string' ? value : isPlainName ? value.name : toSource(value);
}
