// The menu of examples, in the order in which they teach the language.

import logKeeper from '../logs.txt';
import type { Settings } from './state.js';

export interface Example {
  title: string;
  /** Backticks mark code. */
  lesson: string;
  text: string;
  /** Command lines to try. The first is shown at once. */
  lines: [string, ...string[]];
  settings?: Partial<Settings>;
}

export const examples: [Example, ...Example[]] = [
  {
    title: 'The log keeper',
    lesson: 'This text is the whole parser. Change it, or the command line beneath it, and all else follows.',
    text: logKeeper,
    lines: [
      '-V process process upload -- a.log b.log',
      '--user kim upload -- "my day.log"',
      'uplod -- a.log',
      '--help',
    ],
  },
  {
    title: 'Optional and repeated',
    lesson: '`[a]` is optional, and `a...` is one or more. A repeat leaves the words that the rest needs.',
    text: `Copy files into a folder.

Usage:
  copy [-v]... [--force] <source>... <folder>

Options:
  -v           Say more each time.
  -f, --force  Overwrite what is there.
`,
    lines: ['-vv a.txt b.txt backup', 'a.txt backup --fo', 'a.txt'],
  },
  {
    title: 'One, some, or all',
    lesson: '`a | b` is exactly one. `a || b` is one or more, each at most once. `[(a b)]` is both or neither.',
    text: `Tell people that a job is done.

Usage:
  notify (done | failed) (--mail || --chat || --bell)
         [(--retries=<n> --wait=<seconds>)]
`,
    lines: ['done --bell --mail', 'failed --chat --retries 3 --wait 10', 'done', 'done --mail --retries 3'],
  },
  {
    title: 'Numbers, choices and defaults',
    lesson: 'Tags in square brackets convert and check a value, and narrow its TypeScript type.',
    text: `Serve a folder.

Usage:
  serve [options] [<folder>]

Arguments:
  <folder>  What to serve [type: dir] [default: .].

Options:
  -p, --port <n>    Where to listen [type: int]
                    [range: 1..65535] [default: 8000].
  --mode <mode>     How to run [choices: dev prod].
  --ext <ending>    What to serve [separator: ,].
`,
    lines: ['-p 3000 --mode dev --ext html,css', 'public', '--port 99999', '--mode prdo'],
  },
  {
    title: 'Forms of options',
    lesson: 'The description of an option says what follows its name: nothing, two values, a list, or perhaps one.',
    text: `Draw a plan.

Usage:
  draw [options] <file>

Options:
  --size <w> <h>         In pixels [type: int].
  --skip <id> [<id>...]  Shapes to leave out.
  --color[=<when>]       Paint, always unless told when.
  --[no-]cache           Reuse results [default: true].
  -I <dir>               Search here too [repeatable].
`,
    lines: ['--size 640 480 --no-cache plan.svg', '--skip a b --color -Ilib -I art plan.svg', 'plan.svg --size 640'],
  },
  {
    title: 'An option that depends on a value',
    lesson: 'A usage line can ask for one value of an option, so that other options go only with that value.',
    text: `Export the table.

Usage:
  export [--format=json] [--pretty] <file>
  export --format=csv --delimiter=<mark> <file>

Options:
  --format=<f>  [choices: json csv] [default: json]
`,
    lines: ["--format csv --delimiter ';' out.csv", '--pretty out.json', '--format csv out.csv'],
  },
  {
    title: 'Commands with their own options',
    lesson: 'A section named after a command belongs to it, so `--port` has two defaults. A command can have aliases.',
    text: `Make a site.

Usage:
  site dev [dev options]
  site preview [preview options]
  site remove <page>...

Commands:
  dev         Serve the sources.
  preview     Serve the built site.
  remove, rm  Delete pages.

Dev options:
  --port <n>  [type: int] [default: 3000]
  --open      Open a browser.

Preview options:
  --port <n>  [type: int] [default: 4000]
`,
    lines: ['preview', 'dev --open', 'rm old.md', 'preview --open', 'preview --help'],
    settings: { help: 'scoped' },
  },
  {
    title: 'The environment and a configuration',
    lesson:
      'A value comes from the command line, the environment, your defaults or the text, in that order. See Settings.',
    text: `Publish a release.

Usage:
  publish --token=<secret> [options]

Options:
  --token=<secret>  Who you are [env: TOKEN].
  --tag=<name>      Its channel [default: latest].
  --beta            [deprecated: write --tag=beta]
  --trace           For the maintainers [hidden].
`,
    lines: ['--tag next', '--token mine --beta', '--trace', '--help'],
    settings: { env: 'TOKEN=s3cret', defaults: '{"--tag": "stable"}' },
  },
  {
    title: 'Wrapping another program',
    lesson: "With `optionsFirst: 'after-commands'`, the options end where the other program's words start.",
    text: `Run a program in a box.

Usage:
  box run [--dry-run] [--name=<name>] <program> [<arg>...]
`,
    lines: ['run --name test ls -la --color', 'run --name --dry-run ls'],
    settings: { optionsFirst: 'after-commands', strict: 'true', keys: 'camel' },
  },
  {
    title: 'Slips that the linter finds',
    lesson: 'This text compiles, but does not mean what it seems to. Mend what is underlined.',
    text: `Shrink pictures.

Usage:
  shrink [--width <px>] [--quality=<q>] <picture>

Options:
  --quality=<q>  From 1 to 100 [type: percent].
  --quiet        Say nothing.
`,
    lines: ['--quality 80 cat.png', '--quiet cat.png'],
  },
  {
    title: 'Help from another parser',
    lesson: 'yargs printed this text, and it means something else here. Press `Adopt it` to have it rewritten.',
    text: `thumbs <files..>

Make thumbnails

Positionals:
  files  The pictures    [array] [required] [default: []]

Options:
      --help     Show help                      [boolean]
  -w, --width    In pixels        [number] [default: 200]
      --format   Kind of file    [choices: "png", "webp"]
  -q, --quiet    Say nothing                    [boolean]
`,
    lines: ['-w 64 --format webp a.jpg b.jpg', '-q a.jpg', '--width wide a.jpg'],
  },
];
