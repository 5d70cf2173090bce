#!/usr/bin/env node
// A tool of sixteen commands, with no check of its arguments but the help text. Bun runs this file as it is.

import { existsSync, readFileSync } from 'node:fs';
import { offerCompletion } from 'synopt';
import { handlers } from './handlers.ts';
import { parser } from './help.ts';
import { readProfiles, readVariables } from './store.ts';

/** The usual file may be absent, but not one that the user names. */
function defaults({ config }: { config: string | null }): Record<string, unknown> {
  const path = config ?? 'vars.config.json';
  return config !== null || existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
}

function names(_word: string, { store, profile }: { store?: string; profile?: string }): string[] {
  return store && profile ? [...readVariables({ store, profile }).keys()] : [];
}

function profiles(_word: string, { store }: { store?: string }): string[] {
  return store ? [...readProfiles(store).keys()] : [];
}

const vars = parser.command(handlers);
await offerCompletion(vars, {
  defaults,
  values: { name: names, names, only: names, profile: profiles, other: profiles, from: profiles },
});
await vars.run({ defaults });
