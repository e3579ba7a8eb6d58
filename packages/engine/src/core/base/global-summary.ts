/** What a file of an application does with the global scope. */
export interface GlobalSummary {
  /** The names that it sets on the global object. */
  sets: string[];
}
