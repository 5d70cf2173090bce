// Each handler gets the keys of its own usage line, already checked. What it reports is about the store.

import { existsSync, readFileSync } from 'node:fs';
import type { HandlersOf } from 'synopt';
import type { parser } from './help.ts';
import { pathOf, readProfiles, readVariables, undo, type Variables, writeProfiles } from './store.ts';

interface Shared {
  store: string;
  profile: string;
  quiet: boolean;
}

export const handlers = {
  // The key '' is for a command line with no command. It also serves `list`, which is optional on the same line.
  ''(args) {
    for (const [name, value] of readVariables(args))
      console.log(args.format === 'names' ? name : `${name}\t${value.slice(0, args.width)}`);
  },
  get(args, { error }) {
    console.log(readVariables(args).get(args.name) ?? error(`${args.name} is not set.`));
  },
  set(args, { error }) {
    const variables = readVariables(args);
    if (variables.has(args.name) && !args.force) error(`${args.name} is set already. --force replaces it.`);
    save(args, variables.set(args.name, args.value), `Set ${args.name}.`);
  },
  unset(args, { error }) {
    const variables = readVariables(args);
    for (const name of args.names) if (!variables.delete(name) && !args.force) error(`${name} is not set.`);
    save(args, variables, `Unset ${args.names.join(', ')}.`);
  },
  rename(args, { error }) {
    const variables = readVariables(args);
    const value = variables.get(args.name) ?? error(`${args.name} is not set.`);
    variables.delete(args.name);
    save(args, variables.set(args.newName, value), `${args.name} is now ${args.newName}.`);
  },
  import(args, { error }) {
    if (!existsSync(args.file)) error(`There is no file ${args.file}.`);
    const lines = readFileSync(args.file, 'utf8').matchAll(/^\s*(\w+)=(.*)$/gm);
    const read = only(args.only, new Map([...lines].map(([, name = '', value = '']) => [name, value])));
    const kept = readVariables(args);
    save(args, new Map(args.replace ? [...kept, ...read] : [...read, ...kept]), `Read ${read.size} from ${args.file}.`);
  },
  export: (args) => print(only(args.only, readVariables(args)), args.format),
  dump: (args) => print(readVariables(args), 'json'),
  check(args, { error }) {
    const variables = readVariables(args);
    const absent = args.require.filter((name) => !variables.has(name));
    if (absent.length > 0) error(`The profile ${args.profile} lacks ${absent.join(', ')}.`);
  },
  diff(args) {
    const [ours, theirs] = [readVariables(args), readVariables({ ...args, profile: args.other })];
    for (const [name, value] of ours) if (theirs.get(name) !== value) console.log(`- ${name}=${value}`);
    for (const [name, value] of theirs) if (ours.get(name) !== value) console.log(`+ ${name}=${value}`);
  },
  run: { load: () => import('./run.ts') },
  'profile list'({ store }) {
    for (const name of readProfiles(store).keys()) console.log(name);
  },
  'profile add'(args, { error }) {
    if (readProfiles(args.store).has(args.newProfile)) error(`There is a profile ${args.newProfile} already.`);
    const variables = args.from === null ? new Map() : readVariables({ ...args, profile: args.from });
    save({ ...args, profile: args.newProfile }, variables, `Added ${args.newProfile}.`);
  },
  'profile drop'({ store, other }, { error }) {
    const profiles = readProfiles(store);
    if (!profiles.delete(other)) error(`There is no profile ${other}.`);
    writeProfiles(store, profiles);
  },
  undo: ({ store }, { error }) => undo(store) || error('There is nothing to undo.'),
  where: ({ store }) => console.log(pathOf(store)),
} satisfies HandlersOf<typeof parser>;

function save({ store, profile, quiet }: Shared, variables: Variables, report: string): void {
  writeProfiles(store, readProfiles(store).set(profile, variables));
  if (!quiet) console.log(report);
}

function only(names: string[], variables: Variables): Variables {
  return new Map([...variables].filter(([name]) => names.length === 0 || names.includes(name)));
}

function print(variables: Variables, format: 'env' | 'json'): void {
  if (format === 'json') console.log(JSON.stringify(Object.fromEntries(variables)));
  else for (const [name, value] of variables) console.log(`${name}=${value}`);
}
