// Pieces of TypeScript source.

import { distinct } from '../../collections.js';

/** JSON leaves the two Unicode line ends as they are, and an editor would show them as a break. */
export function literal(text: string): string {
  return JSON.stringify(text).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');
}

/** The type of all texts that start with this one. */
export function startingWith(text: string): string {
  return `\`${literal(text).slice(1, -1).replace(/[`$]/g, '\\$&')}\${string}\``;
}

export function unionOf(members: readonly string[]): string {
  const all = new Set(members);
  if (all.has('number')) all.delete('0');
  if (!all.has('true') || !all.has('false')) return [...all].join(' | ') || 'never';
  return ['boolean', ...[...all].filter((member) => member !== 'true' && member !== 'false')].join(' | ');
}

/** A union with a line for each member. */
export function tallUnionOf(members: readonly string[]): string {
  return distinct(members)
    .map((member) => `\n  | ${member}`)
    .join('');
}

export function listOf(members: readonly string[]): string {
  return members.length > 1 ? `(${unionOf(members)})[]` : `${unionOf(members)}[]`;
}

/** An object type with a line for each key. */
export function objectOf(fields: readonly (readonly [key: string, type: string])[]): string {
  const lines = fields.map(([key, type]) => `  ${/^[a-z_$][\w$]*$/i.test(key) ? key : literal(key)}: ${type};\n`);
  return `{\n${lines.join('')}}`;
}

/** A named type. Its text starts with a space, or on a new line. */
export interface Alias {
  name: string;
  type: string;
  isExported?: boolean;
}

export function asTypeScript({ name, type, isExported }: Alias): string {
  return `${isExported ? 'export ' : ''}type ${name} =${type};\n`;
}

/** A string in the type must not end the comment. */
export function asJsDoc({ name, type }: Alias): string {
  return `/** @typedef {${type.replaceAll('*/', '*\\/')}} ${name} */\n`;
}
