import type { Funcref } from '../base/values.ts';

/** The value of an option, whose type is the option's. */
export type OptionValue = string | number | boolean;

/** Where `:set` and `&name` find options. */
export interface OptionStore {
  /** Whether setting an option that it does not have makes one. */
  readonly isOpen?: boolean;
  /** The full name of an option that it has. */
  nameOf(written: string): string | undefined;
  get(name: string): OptionValue | undefined;
  /** Reads the value as the option's type. Throws to refuse it. */
  set(name: string, value: OptionValue | Funcref): void;
  /** The value that `:set name&` gives. */
  initial(name: string): OptionValue | undefined;
  /** Whether an option has a global value, for texts to come, beside the one in force. */
  isLocal?(name: string): boolean;
  /** The names of the options that have been set. */
  changed(): string[];
}
