/** Several times the largest generated files in use (MediaWiki's have 168,000 lines); a tree takes ten times as much. */
export const MAX_SOURCE_LENGTH = 32_000_000;

/** Statements, expressions and types inside one another. Each level costs every recursive pass several stack frames. */
export const MAX_NESTING = 256;

/** Links of `->`, `[]`, `()` and `?:`, counted through nested expressions. Chains of binary operators have no limit. */
export const MAX_CHAIN_LENGTH = 1000;

/** More errors than this mean that the file is not PHP, and nobody reads them. */
export const MAX_ERRORS = 100;
