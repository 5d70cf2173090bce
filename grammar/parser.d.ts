import type { Source } from '../src/spec/source.js';
import type { HelpSyntax, TagSyntax } from '../src/spec/syntax.js';

/** The rules at which a parse can start. */
export const Help: unique symbol;
export const Tags: unique symbol;

/** The text must end with a newline. */
export function parse(text: string, options: { startRule: typeof Help; program?: string; source: Source }): HelpSyntax;
export function parse(description: string, options: { startRule: typeof Tags }): TagSyntax[];
