// The English that adopt knows, for texts that leave it to the reader what is a value.

import { isNumeric } from '../../spec/tags.js';
import { splitOnSpaces } from '../../text/words.js';
import { nameOf, type OptionEntry } from './page.js';

const valueNouns = new Set(
  splitOnSpaces(`
    address alphabet arg argument author branch cert char character charset cmd command concurrency config count cwd date delay depth dest
    destination dir directories directory dirname domain dur duration encoding entry expr expression ext extension file
    filename filepath filter folder format glob header height host hostname id infile input int integer interval key lang
    language length level limit locale location message method mode module n name num number operand out outdir outfile
    output package param parameter parser passphrase password path pathname pattern pid pkg platform plugin port prefix preset program proxy
    query range regex regexp registry repo reporter repository root script seconds size source spec src str string suffix
    style theme tag target template text threshold timeout title token type uri url user username value width`),
);

/** The words of `input_file`, `outDir` or `file2`, in lower case. */
function partsOf(name: string): string[] {
  return name.match(/[A-Z]?[a-z]+|[A-Z]+/g)?.map((part) => part.toLowerCase()) ?? [];
}

/** Whether a name ends in a word that stands for a value, such as `file`, `outDir` or `input_paths`. */
export function isValueNoun(name: string): boolean {
  const last = partsOf(name).at(-1) ?? '';
  return valueNouns.has(last) || valueNouns.has(last.replace(/e?s$/, '')) || valueNouns.has(last.replace(/s$/, ''));
}

export function isPlural(name: string): boolean {
  return /[a-z]{2}[^sui]s$/i.test(name);
}

/** A placeholder for an option that shows none: `<dir>` for `--out-dir`. */
export function placeholderFor(option: OptionEntry): string {
  const last = partsOf(nameOf(option)).at(-1) ?? '';
  if (option.tags.type && isNumeric({ type: option.tags.type })) return '<n>';
  return last.length > 1 && isValueNoun(last) ? `<${last}>` : '<value>';
}

const switchNames = new Set(
  splitOnSpaces(`
    all bail check ci clean color colors debug dev dry dry-run fix force global interactive json minify open pretty
    production quiet recursive silent stdin stdout strict verbose version watch write yes`),
);
const switchVerbs = splitOnSpaces(`
  abort accept allow also always ask assume automatically avoid be build bundle check clean clear clone compile continue convert
  copy create delay delete disable display do don't download dump emit enable exit fail fix follow force generate get hide
  if ignore include install keep kill list load log make match minify never no not omit only open output overwrite
  preserve prevent print read remove report require return run save send serve show silence skip sort start stop strip
  suppress toggle treat turn update use wait warn watch when whether write`);
const startsAsSwitch = new RegExp(`^(${switchVerbs.join('|')})s?\\b(?! (of|to|for)\\b)`, 'i');
const startsAsValue =
  /^(the|an?|any|additional|custom|which|what|where|how|specif(y|ies)|provide|define|choose|select|max(imum)?|min(imum)?|(comma|space)\W\w+|(sets?|overrides?) (the|an?)|one (of|or more)|\w+ (of|to use))\b/i;
/** These speak of a value wherever they stand. */
const pointsAtValue =
  /\b((comma|space).(separated|delimited)|(specified|given|specific|custom|this) (\w+ )?(file|dir|directory|path|name|port|pattern|string|regexp?|tag|value|number)|this many|(multiple|several) times|repeatable|in (ms|milliseconds|seconds|bytes))\b|\((ms|sec|seconds)\)|\bone of:|\b(requires|takes|expects) an? (path|value|number)\b|[[(](?!true|false)[\w-]+(\|[\w-]+)+[\])]|^\w+ \w+\(s\)/i;
/** "Path to the key", "HTTP header to send" */
const namesValue = /\b[Pp]aths? (to|of)\b|^(\S+ ){1,3}to [a-z]|^\w+( \w+)? for (use|load)/;
/** "Skip specific files", "Load the given module" */
const actsOnValue = /^\w+ (specific|certain|(the|a) (given|specified|specific) \w+[^s\W])\b/i;

const kindOfValue =
  /^(the |an? )?((comma|space).(separated|delimited)|((max|min)(imum)? )?(number|list|array|name) of|path (to|of))\b/i;

/** Whether a description starts with a kind of value: "The number of spaces", "A comma-separated list". */
export function startsWithKind(option: OptionEntry): boolean {
  return kindOfValue.test(option.prose) && !/^--list\b/.test(nameOf(option)) && soundOf(option) === 'value';
}

/** Whether a description starts by naming the value, as in `--ext  Extensions to watch`, its kind, or what is done with it. */
export function startsWithItsValue(option: OptionEntry): boolean {
  const name = nameOf(option);
  if (startsWithKind(option) || (actsOnValue.test(option.prose) && soundOf(option) === 'value')) return true;
  return (
    isValueNoun(name) &&
    option.prose.toLowerCase().startsWith(partsOf(name).at(-1) ?? name) &&
    soundOf(option) === 'value'
  );
}

/** Whether the name and the description of an option sound like those of a value, of a switch, or of neither. */
export function soundOf(option: OptionEntry): 'value' | 'switch' | 'neither' {
  const [name, { prose }] = [nameOf(option), option];
  if (/^--(no|skip|allow|disable|enable|use|is|with|without|show|list|print)(-|[A-Z])/.test(name)) return 'switch';
  if (/^type: boolean$|^(set th(e|is)|the|a) flag\b|\bset (this|it) to false\b/im.test(prose)) return 'switch';
  if (switchNames.has(name.slice(2)) && !startsAsValue.test(prose)) return 'switch';

  const [first = '', second = ''] = prose.split(' ', 2);
  const isNamedForValue = name.length > 2 && isValueNoun(name);
  if (!isNamedForValue && /^(output|print|show|display)s? \w+ (as|in) /i.test(prose)) return 'switch';
  if (startsAsValue.test(prose) || pointsAtValue.test(prose) || actsOnValue.test(prose)) return 'value';
  // In "Output directory" and "Log level", the first word is no verb.
  if (isNamedForValue && isValueNoun(second) && !isPlural(second) && second !== 'out') return 'value';
  // "Require module", "Global variable"
  const namesThing = isValueNoun(second) && prose === `${first} ${second}` && !isPlural(second) && second !== 'mode';
  if (startsAsSwitch.test(prose) && !(namesThing && name === `--${first.toLowerCase()}`)) return 'switch';
  return isNamedForValue || namesThing || namesValue.test(prose) ? 'value' : 'neither';
}
