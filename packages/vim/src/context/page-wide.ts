import type { Mapping } from '../base/mappings.ts';
import type { Options } from '../base/options.ts';
import type { Extras } from './context.ts';
import type { Definitions } from './definitions.ts';

/** What a host has set for every editor of the page. A change replaces a property, so that caches see it. */
export const pageWide: {
  definitions: Definitions;
  mappings: readonly Mapping[];
  options: Partial<Options>;
  /** Whether `langmap` also applies to a key that is pressed with Ctrl or Alt. */
  langmapsChords: boolean;
  /** Fills `extras`. */
  fetchExtras?: () => Promise<void>;
  /** The part of Vim that is loaded on first use. */
  extras?: Extras & { readonly definitions: readonly Definitions[] };
} = { definitions: {}, mappings: [], options: {}, langmapsChords: false };
