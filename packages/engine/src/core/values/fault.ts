import type { Slots } from '../base/message.ts';
import type { Access, Gap } from '../base/value-summary.ts';

/** What a message says of a use that is wrong. */
export interface Fault extends Slots {
  help?: string | undefined;
  /** The fault holds only if nothing fills this. */
  gap?: Gap;
}

/** A member that the value lacks. */
export interface Absence {
  name: string;
  access: Access;
  /** A member that it has, of which the name is a typo. */
  typo: string | undefined;
}
