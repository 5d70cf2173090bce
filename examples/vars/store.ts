import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export type Variables = Map<string, string>;
export type Profiles = Map<string, Variables>;

export function pathOf(store: string): string {
  return join(store, 'vars.json');
}

export function readProfiles(store: string): Profiles {
  const path = pathOf(store);
  const saved: [string, [string, string][]][] = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : [];
  return new Map(saved.map(([name, variables]) => [name, new Map(variables)]));
}

/** A profile that has never been written is empty. */
export function readVariables({ store, profile }: { store: string; profile: string }): Variables {
  return readProfiles(store).get(profile) ?? new Map();
}

export function writeProfiles(store: string, profiles: Profiles): void {
  const path = pathOf(store);
  mkdirSync(store, { recursive: true });
  if (existsSync(path)) copyFileSync(path, `${path}.before`);
  else writeFileSync(`${path}.before`, '[]');
  writeFileSync(path, JSON.stringify([...profiles].map(([name, variables]) => [name, [...variables]])));
}

/** Gives whether there was a change to take back. */
export function undo(store: string): boolean {
  const path = pathOf(store);
  if (!existsSync(`${path}.before`)) return false;
  renameSync(`${path}.before`, path);
  return true;
}
