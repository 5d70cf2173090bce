// The English that adopt knows, for texts that leave it to the reader what is a value.

import { splitOnSpaces } from '../../text/words.js';
import { nameOf, type OptionEntry } from './page.js';

const valueNouns = new Set(
  splitOnSpaces(`
    address alphabet arg argument branch charset cmd command concurrency config count cwd date delay depth dest
    destination dir directories directory dirname domain dur duration encoding entry expr expression ext extension file
    filename filepath filter folder format glob height host hostname id infile input int integer interval key lang
    language length level limit locale location message method mode module n name num number operand out outdir outfile
    output package param parameter password path pathname pattern pid pkg platform plugin port prefix preset program
    query range regex regexp registry repo reporter repository root script seconds size source spec src str string suffix
    tag target template text threshold timeout title token type uri url user username value width`),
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
  if (option.tags.type) return '<n>';
  return last.length > 1 && isValueNoun(last) ? `<${last}>` : '<value>';
}

const switchVerbs = splitOnSpaces(`
  allow always automatically avoid be check clean clear copy create delete disable display do don't emit enable exit fail
  fix follow force generate hide if ignore include keep list log make minify never no only open output overwrite prevent
  print remove report run show silence skip sort start stop suppress toggle treat turn use watch whether write`);
const startsAsSwitch = new RegExp(`^(${switchVerbs.join('|')})s?\\b(?! (of|to|for)\\b)`, 'i');
const startsAsValue =
  /^(the|an?|any|additional|custom|which|what|where|how|specify|specifies|provide|define|choose|select|max(imum)?|min(imum)?|(comma|space)\W\w+|(sets?|overrides?) (the|an?)|one (of|or more)|\w+ (of|to use))\b/i;
const mentionsValue =
  /\b(path (to|of)|(comma|space).(separated|delimited)|(specified|given|custom|this) (\w+ )?(file|dir|directory|path|name|port|pattern)|(multiple|several) times)\b|^\w+ \w+\(s\)|^\w+( \w+)? (to|for) (use|load|look for|include|exclude|ignore)\b/i;

/** Whether the name and the description of an option sound like those of a value, of a switch, or of neither. */
export function soundOf(option: OptionEntry): 'value' | 'switch' | 'neither' {
  const [name, { prose }] = [nameOf(option), option];
  if (/^--(no|skip|allow|disable|enable|use|is|with|without|show|list|print)-/.test(name)) return 'switch';

  const [first = '', second = ''] = prose.split(' ', 2);
  const isNamedForValue = name.length > 2 && isValueNoun(name);
  if (!isNamedForValue && /^(output|print|show|display)s? \w+ (as|in) /i.test(prose)) return 'switch';
  if (startsAsValue.test(prose) || mentionsValue.test(prose)) return 'value';
  // In "Output directory" and "Log level", the first word is no verb.
  if (isNamedForValue && isValueNoun(second) && !isPlural(second)) return 'value';
  if (startsAsSwitch.test(prose)) return 'switch';
  // "Require module", "Global variable"
  const namesThing = isValueNoun(second) && prose === `${first} ${second}` && !isPlural(second);
  return isNamedForValue || namesThing ? 'value' : 'neither';
}
