import { compile } from '../../index.js';
import type { Config } from '../../parser/settings.js';
import { checkSettings, configRules, isObject, wrongType } from '../../parser/validate.js';
import { printable, withoutColour } from '../../text/terminal.js';
import { linesOf, splitOnSpaces } from '../../text/words.js';
import { type Reading, readingRules } from '../reading.js';
import { type Block, codeBlocks, exampleBlocks } from './blocks.js';
import { invocationOf, isAssignment, stemOf } from './invocation.js';
import type { Word } from './shell-line.js';
import { type TypedLine, typedLines } from './typed-lines.js';
import { judgeFor, type Verdict } from './verdict.js';

export interface CheckSettings extends Reading, Pick<Config, 'abbreviations'> {
  /** The command that readers type, if it is not the program in the usage. */
  name?: string;
}

export interface CheckResult {
  /** How many command lines went through the parser. */
  checked: number;
  failures: {
    /** The name of the page. A line of the help text has none. */
    page?: string;
    line: number;
    /** The line as it is written. */
    text: string;
    message: string;
  }[];
}

const failureMark = /^fails($|:)/i;

/** Runs through the parser each command line under the help's `Examples`, and in these Markdown pages, by name. */
export function check(
  help: string,
  pages: Readonly<Record<string, string>> = {},
  settings: CheckSettings = {},
): CheckResult {
  if (!isObject(pages)) throw wrongType('The pages', 'an object of texts by name', pages);
  checkSettings(settings, { ...readingRules, abbreviations: configRules.abbreviations, name: configRules.program });
  const { name, ...reading } = settings;
  // The text cannot tell whether the program answers `help <command>` and the `--version` that it mentions.
  const parser = compile(help, { ...reading, help: 'scoped', version: /--version\b/.test(help) ? 'any' : null });
  const program = splitOnSpaces(name ?? parser.spec.program);
  const judge = judgeFor(parser);
  const result: CheckResult = { checked: 0, failures: [] };

  function checkBlocks(blocks: Block[], page?: string): void {
    const exported = new Map<string | undefined, Word>();
    const read = new Set(parser.spec.text.match(/\w+/g));
    for (const typed of blocks.flatMap((block) => typedLines(block, stemOf(program[0] ?? '')))) {
      const verdicts = typed.commands.flatMap((words) => {
        for (const word of words[0]?.text === 'export' ? words.filter(isAssignment) : []) {
          const [variable = ''] = word.text.split('=');
          if (read.has(variable)) exported.set(variable, word);
        }
        const invocation = invocationOf(words, program);
        return invocation ? judge({ ...invocation, variables: [...exported.values(), ...invocation.variables] }) : [];
      });
      const known = verdicts.filter(({ kind }) => kind !== 'unknown');
      result.checked += known.length;
      for (const message of known.length > 0 ? problemsOf(typed, known) : []) {
        result.failures.push({ ...(page && { page }), line: typed.line, text: printable(typed.text), message });
      }
    }
  }

  checkBlocks(exampleBlocks(linesOf(withoutColour(help))));
  for (const [page, text] of Object.entries(pages)) {
    if (typeof text !== 'string') throw wrongType(`The page "${printable(page)}"`, 'a string', text);
    checkBlocks(codeBlocks(text), page);
  }
  return result;
}

function problemsOf({ unclosed, comment, output }: TypedLine, verdicts: Verdict[]): string[] {
  if (unclosed) return [`This line opens a ${unclosed} and never closes it.`];
  const refusals = verdicts.flatMap((verdict) => (verdict.kind === 'refused' ? verdict.message : []));
  if (failureMark.test(comment)) return refusals.length > 0 ? [] : ['It is marked "# fails", but it is accepted.'];
  // A session that shows the very message is true as it stands.
  return refusals.filter((message) => !output.includes(message));
}
