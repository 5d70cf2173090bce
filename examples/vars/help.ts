import { compile } from 'synopt';

const help = `Keep sets of environment variables, and run programs with them.

Usage:
  vars [options] [list] [list options]
  vars [options] get <name>
  vars [options] set [set options] <name> <value>
  vars [options] unset [unset options] <names>...
  vars [options] rename <name> <new-name>
  vars [options] import [import options] <file>
  vars [options] export [export options]
  vars [options] check --require=<list>
  vars [options] diff <other>
  vars [options] run [<command>...]
  vars [options] profile list
  vars [options] profile add <new-profile> [--from=<other>]
  vars [options] profile drop <other>
  vars [options] undo
  vars [options] dump
  vars [options] where
  vars --completion=(bash|zsh|fish)

Commands:
  list, ls    List the variables. It is the default command.
  get         Print the value of a variable.
  set         Give a variable a value.
  unset, rm   Remove variables.
  rename, mv  Give a variable another name.
  import      Read variables from a .env file.
  export      Print the variables for another program.
  check       Fail unless some variables are set.
  diff        Compare the profile with another.
  run, x      Run a program with the variables.
  profile     List, add or drop profiles.
  undo        Take back the last change.
  dump        Print JSON [deprecated: use export --format=json].
  where       Print the path of the store [hidden].

Options:
  -p, --profile=<name>  The set of variables to work on [env: VARS_PROFILE]
                        [default: dev].
  -c, --config=<file>   A JSON file with defaults for any option, if not
                        vars.config.json [type: file].
  --store=<dir>         Where the variables are kept [type: dir] [default: .].
  -q, --quiet           Do not report what has changed.
  -h, --help            Show this text, or the part on one command.
  --version             Show the version.

List options:
  --format=<format>  How to print them [choices: table names] [default: table].
  --width=<n>        Cut longer values [type: int] [range: 1..] [default: 40].

Set options:
  -f, --force  Replace the value if there is one.

Unset options:
  -f, --force  Pass over names that are not set.

Import options:
  --only=<list>   Take just these names [separator: ,].
  --[no-]replace  Whether the file wins over the store [default: true].

Export options:
  -f, --format=<format>  What to print [choices: env json] [default: env].
  --only=<list>          Print just these names [separator: ,].

Check options:
  --require=<list>  The names that must be set [separator: ,].

Examples:
  vars set PORT 8080
  vars -p prod export --format json --only PORT,HOST
  vars run node server.js --inspect`;

export const parser = compile(help, { version: '1.0.0', keys: 'camel', strict: true, lastWins: true });
