import { mapValued, type Page } from '../page.js';

const commanderExtras = /\((?:choices|default|preset|env): (?:"(?:[^"\\]|\\.){0,500}"|[^()"]){1,2000}\)/g;
const commanderComma = /"(?:[^"\\]|\\.)*"|,\s+(?=(?:default|preset|env): )/g;
const clickExtras = /\[(?:env var|default): [^[\]]{1,500}\]|\[[^[\]]{1,80}; required\]/g;

/** Gives each fact its own brackets: commander's `(default: 1, env: N)` and click's `[default: 1; x>=1]`. */
export function splitExtras(page: Page): Page {
  return mapValued(page, (entry) => {
    const prose =
      page.style === 'click'
        ? entry.prose.replace(clickExtras, (extras) => extras.replace(/;\s+/g, '] ['))
        : entry.prose.replace(commanderExtras, (extras) =>
            extras.replace(commanderComma, (found) => (found[0] === ',' ? ') (' : found)),
          );
    return { ...entry, prose };
  });
}
