import { mapValued, type Page, without, withTags } from '../page.js';

/** commander's `(env: X)`, clap's `[env: X=value]`, click's `[env var: X]`, and `[$X]`. */
const variable = /[[(](?:[Ee]nv(?: var)?:\s+\$?([A-Za-z_]\w*)(?:=[^\])]{0,200})?|\$([A-Z_][A-Z\d_]+)(?=\]))[\])]/;

export function carryVariables(page: Page): Page {
  return mapValued(page, (entry) => {
    const found = variable.exec(entry.prose);
    return found ? withTags(without(entry, found[0]), { env: found[1] ?? found[2] }) : entry;
  });
}
