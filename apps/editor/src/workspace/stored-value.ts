import type { LocalRecord } from '../storage/local-record.ts';
import { reportAs } from './notices.ts';
import { Store } from './store.ts';

/** A store of what `load` reads from a record, which follows other tabs. What cannot be read is reported. */
export function storedValue<Value>(
  what: string,
  record: Pick<LocalRecord<object>, 'watch'>,
  load: (present?: Value) => Value,
  fallback: Value,
): Store<Value> {
  const store = new Store(fallback);
  const read = (present?: Value): void => {
    try {
      store.set(load(present));
    } catch (failure) {
      reportAs(`Your ${what} were left as they are, and are not in use`)(failure);
    }
  };
  read();
  record.watch(() => read(store.value));
  return store;
}
