export { offerCompletion } from '../index.js';
export { type Adoption, adopt, type Note } from './adopt/adopt.js';
export { completion } from './completion.js';
export { man } from './document/man.js';
export { markdown } from './document/markdown.js';
export type { Finding } from './lint/finding.js';
export { lint } from './lint/lint.js';
export { shell } from './shell.js';
export { types } from './types.js';
