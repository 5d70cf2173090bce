// Which options a name in a pattern stands for.

import { append } from '../collections.js';
import { isOneDashLong, lettersOf, negationOf } from '../spec/option-names.js';
import { type Spelling, type Spellings, spellingOf, spellingsOf } from '../spec/scope.js';
import type { OptionSpec } from '../spec/types.js';
import { formOf } from './names.js';
import { undescribedOption, withNegation, withoutNegation } from './options.js';
import type { Source } from './source.js';
import type { OptionItem } from './syntax.js';

/** Looks names up among the described options, and keeps what the patterns add to those. */
export class PatternNames {
  /** The options that only a pattern names. */
  readonly undescribed: OptionSpec[] = [];
  /** By key, the names that a pattern writes with `[no-]`. */
  private readonly negated = new Map<string, string[]>();
  private readonly spellings: Map<string, Spelling>;

  constructor(
    private readonly source: Source,
    described: readonly OptionSpec[],
  ) {
    this.spellings = spellingsOf(described, []);
  }

  /** There are several for a stack, of which only the last can take a value. `own` is the line's own names. */
  resolve(item: OptionItem, own: Spellings): Spelling[] {
    const known = (name: string) => own.get(name) ?? this.spellings.get(name);
    const isStack = isOneDashLong(item.name) && !known(item.name) && (!item.value || lettersOf(item.name).every(known));
    const found: Spelling[] = [];
    for (const written of isStack ? lettersOf(item.name) : [item.name]) {
      const name = withoutNegation(written);
      const spelling = known(name) ?? this.declare(name, item);
      if (name !== written) this.negate(spelling);
      if (spelling.rival) this.source.fail(`${name} is described for two options. Write the long name.`, item.start);
      found.push(spelling);
      if (spelling.form.kind !== 'flag') return found;
    }
    if (item.value) {
      const line = found.at(-1)?.option.location.line;
      this.source.fail(`${item.name} has a value here, but none on line ${line}. Write it in both places.`, item.start);
    }
    return found;
  }

  /** An option with the `--no-` names that the patterns gave it. */
  amended(option: OptionSpec): OptionSpec {
    return (this.negated.get(option.key) ?? []).reduce(withNegation, option);
  }

  private declare(name: string, { value, start }: OptionItem): Spelling {
    const option = undescribedOption(
      { text: name, form: formOf(value ? [value] : [], true) },
      this.source.locate(start),
    );
    const spelling = spellingOf(option, name);
    this.undescribed.push(option);
    this.spellings.set(name, spelling);
    return spelling;
  }

  private negate({ name, option }: Spelling): void {
    const negation = negationOf(name);
    append(this.negated, option.key, name);
    if (!this.spellings.has(negation)) this.spellings.set(negation, spellingOf(withNegation(option, name), negation));
  }
}
