import { mapOptions, type Notify, nameOf, type OptionEntry, optionsByName, type Page, withTags } from '../page.js';
import { placeholderFor } from '../vocabulary.js';

/** Writes each option's value as the language does: `file` as `<file>`, `<ids...>` as `<ids> [<ids>...]`. */
export function spellPlaceholders(page: Page, notify: Notify): Page {
  const taken = optionsByName(page);
  // Before version 4, which changed its headings, clap's dots meant that the option repeats.
  const dotsMakeList =
    page.style === 'oclif' ||
    page.style === 'click' ||
    (page.style === 'clap' &&
      !page.blocks.some((block) => block.kind === 'heading' && /^(Args|Flags)$/.test(block.text)));

  return mapOptions(page, (option) => {
    const [family, stem = ''] = /^(--[\w-]+)(\.\*|[.:]<.*>|:[A-Z]+)$/.exec(nameOf(option)) ?? [];
    if (family) {
      const name = taken.has(stem) ? `${stem}-entry` : stem;
      const value = option.value || !family.includes(':') ? 'key=value' : 'key';
      notify(option, `No option can have a name like ${family}, so its users now write ${name} ${value}.`);
      return { ...withTags(option, { repeatable: true }), names: [name], value: ` <${value}>` };
    }
    if (option.verbatim || !option.value) return option;
    if (option.value === '=...') return { ...option, value: `=${placeholderFor(option)}` };
    return (
      withDots(option, dotsMakeList, page.style === 'docopt') ??
      (page.style === 'docopt' ? option : withBrackets(option))
    );
  });
}

function withDots(option: OptionEntry, dotsMakeList: boolean, isDocopt: boolean): OptionEntry | undefined {
  const value = option.value.replace('…', '...');
  const [, open, before, after] = /^[ =]([<[])(?:\.\.\.([\w|/-]+)|([\w|/=:-]+) ?\.{2,3})[>\]]$/.exec(value) ?? [];
  const inner = before ?? after;
  const list = (form: string) => ({ ...withTags(option, { repeatable: true }), value: form });
  if (open === '<') return list(` <${inner}> [<${inner}>...]`);
  // argparse's `[FILE ...]` is ours already.
  if (inner) return /^[A-Z_]+$/.test(inner) ? option : list(` [<${inner}>...]`);
  const [, joiner, one] = /^([ =])(<[^<>]+>|\w+) ?\.\.\.$/.exec(value) ?? [];
  // In `=KEY[,KEY]...` the dots spell out one word.
  if (!one) return /^=\S+\]\.\.\.$/.test(value) ? { ...option, value: value.replace(/\]\.\.\.$/, '...]') } : undefined;
  if (isDocopt) return { ...option, value: joiner + one };
  return list(dotsMakeList ? ` ${one} [${one}...]` : joiner + one);
}

function withBrackets(option: OptionEntry): OptionEntry {
  const { value } = option;
  // cobra shows the value that the bare name stands for.
  const [, preset] = /^(?: \w+)?\[=("[^"]*"|\d+)\]$/.exec(value) ?? [];
  if (preset)
    return { ...option, value: `[=${placeholderFor(option)}]`, prose: `${option.prose} (alone, it means ${preset})` };
  if (/^ [a-z][\w.:/=|-]*( [a-z]\w*){0,2}$|^ [A-Z][a-z]+$/.test(value))
    return { ...option, value: value.replace(/\S+/g, '<$&>') };
  const [, optional] = /^ \[([a-z[][^<>]*)\]$/.exec(value) ?? [];
  if (!optional || /^[^[]*\]/.test(optional)) return option;
  return { ...option, value: ` [<${optional.includes('...') ? /\w+/.exec(optional)?.[0] : optional}>]` };
}
