import { test } from 'vitest';
import { described, finds, passes, usage } from './texts.js';

const ports = '\n\nDev options:\n  --port=<n>  [default: 1]\n\nPreview options:\n  --port=<n>  [default: 2]';
const forces = '\n\nRm options:\n  -f, --force  A.\n\nLogs options:\n  -f, --follow  B.';

test.for([
  ['Usage: p [-a]\n\n  -a  A.\n  -b  B.', '4:3 unreachable-option', 'Add [-b] or [options]'],
  ['Usage: p go\n\nGo options:\n  -b  B.', '4:3 unreachable-option', 'Add [-b] or [go options]'],
  [usage('dev [dev options]', 'preview [options]') + ports, '9:3 unreachable-option', 'or [preview options]'],
  [described('-f, --force  A.', '-f, --follow  B.'), '4:3 ambiguous-name', '-f stands for both --force and --follow'],
  [usage('[rm options] [logs options]') + forces, '8:3 ambiguous-name', '-f stands for both'],
  [described('--dark Leave it in longer.'), '3:9 one-space', 'description of --dark'],
  [described('--out=<f> Where to.'), '3:12 one-space', 'Put two'],
  [described('--dark leave it in  (slow)'), '3:9 one-space', '--dark takes these words for the name of its value'],
  [described('--old (deprecated)  Old.'), '3:9 stray-remark', 'Write [deprecated]'],
  [described('--old (deprecated)'), '3:9 stray-remark', '--old takes a value'],
  [described('-o, --old (no effect)  Old.'), '3:13 stray-remark', '"(no effect)" is read as the name of one'],
  [described('--old DEPRECATED  Old.'), '3:9 stray-remark', 'Write [deprecated]'],
  [described('--new [experimental]  New.'), '3:9 stray-remark', 'Put two spaces'],
  [described('--all -  All.'), '3:9 stray-remark', 'Put two spaces'],
  [described('--env.<name>=<value>  Set.'), '3:3 variable-name', '"--env.<name>"'],
  [described('--env.NAME=VALUE  Set.'), '3:3 variable-name', '"--env.NAME"'],
  [described('--env.*  Set.'), '3:3 variable-name', '"--env.*"'],
  [described('--define:<key> <value>  Set.'), '3:3 variable-name', '"--define:<key>"'],
  [described('--no-<rule>  Off.'), '3:3 variable-name', '"--no-<rule>"'],
  [described('--enable-FEATURE  On.'), '3:3 variable-name', '"--enable-FEATURE"'],
  [described('--<key>=<value>  Set.'), '3:3 variable-name', '"--<key>"'],
  [described('--colo[u]r  Paint.'), '3:3 variable-name', '"--colo[u]r"'],
  [described('--[no]color  Paint.'), '3:3 variable-name', '"--[no]color"'],
  [described('-Xmx<size>  Heap.'), '3:3 variable-name', '"-Xmx<size>"'],
  [described('--skip <dirs>...  Skip.'), '3:16 idle-dots', '--skip takes one value'],
  [described('-s <dirs...>, --skip <dirs...>  Skip.'), '3:6 idle-dots', '--skip takes one value'],
  [described('--skip=<dirs>..  Skip.'), '3:10 idle-dots', '--skip takes one value'],
  ['Usage: p <f>\n\n  <f>...  Files.', '3:6 idle-dots', 'Write <f>... in the usage'],
  [described('--format=json|yaml  How.'), '3:12 ungrouped-choices', 'Write (json|yaml) for choices'],
  [described('--format json|yaml  How.'), '3:12 ungrouped-choices', '--format takes any'],
  [described('--format [json|yaml]  How.'), '3:12 ungrouped-choices', '[choices: json yaml]'],
  [
    `${usage('install', 'init')}\n\n  install, i  A.\n  init, i  B.`,
    '6:3 ignored-alias',
    'i is an alias of install too',
  ],
  [`${usage('remove', 'cache rm')}\n\n  remove, rm  A.`, '5:3 ignored-alias', 'Write (remove|rm) in the usage'],
])('finds %j', finds);

test.for([
  'Usage: p\n\n  -h, --help  Help.\n  --version  Version.',
  'Usage: p [--skip=<d>]...\n\n  --skip=<d>...  Skip.',
  described('--verbose...  More.', '--drop <id> [<id>...]  Drop.', '--add [ids...]  Add.'),
  described('--only <kinds...>  [separator: ,]', '--tag <tags...>  [repeatable]', '--ids <a,b,...>  Some.'),
  described('--out=<file>', '    Where to.', '--size <w> <h>  Size.'),
  described('--old  (deprecated) Old.', '--older [deprecated]', '--name <n> (required)  Name.'),
  described('--mode (a|b)  Mode.', '--from FILE|URL  Where.', '--to <file|url>  Where.', '--use <default>  What.'),
  described('--format json|yaml  [choices: json yaml]', '-D<name>=<value>  Define.', '--use-TLS  Encrypt.'),
  `${described('--all  All.')}\n\nNotes:\n--all is slow.`,
  usage('dev [dev options]', 'preview [--port=<n>]') + ports,
  usage('rm [rm options]', 'logs [logs options]') + forces,
  `${usage('list', 'remote list', 'tag log')}\n\n  list, l  A.\n  tag log, l  B.`,
  `${usage('(list|ls)', 'start', 'stop')}\n\n  list, ls  A.\n  start, stop  B.`,
  [described('--exec <command>...  Run.'), { stopAt: '--exec' }],
])('passes %j', passes);
