import { wrongType } from '../parser/validate.js';
import type { Spec } from '../spec/types.js';

/** A caller in plain JavaScript may pass the help text itself. */
export function specOf(parser: { readonly spec: Spec }): Spec {
  if (!parser?.spec?.layout) throw wrongType('The first argument', 'what compile() returns', parser);
  return parser.spec;
}
