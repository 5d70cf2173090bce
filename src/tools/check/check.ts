import { compile } from '../../index.js';
import { checkSettings, configRules, isObject, wrongType } from '../../parser/validate.js';
import { everyElementOf } from '../../spec/elements.js';
import { printable, withoutColour } from '../../text/terminal.js';
import { linesOf, splitOnSpaces } from '../../text/words.js';
import { type Reading, readingRules } from '../reading.js';
import { type Block, codeBlocks, exampleBlocks } from './blocks.js';
import { invocationOf, isAssignment, stemOf, variableIn } from './invocation.js';
import type { Word } from './shell-line.js';
import { type TypedLine, typedLines } from './typed-lines.js';
import { judgeFor, type Verdict } from './verdict.js';

export interface CheckSettings extends Reading {
  /** The command that readers type, if it is not the program in the usage. */
  name?: string;
}

/** What the parser says of one line of a document. */
export interface Remark {
  /** The name of the page. A line of the help text has none. */
  page?: string;
  line: number;
  /** The line as it is written. */
  text: string;
  message: string;
}

export interface CheckResult {
  /** How many command lines went through the parser. */
  checked: number;
  failures: Remark[];
  /** The lines that work, but use something deprecated. */
  deprecations: Remark[];
}

const failureMark = /^fails($| ?[:,.(!–—-])/i;

/** Runs through the parser each command line under the help's `Examples`, and in these Markdown pages, by name. */
export function check(
  help: string,
  pages: Readonly<Record<string, string>> = {},
  settings: CheckSettings = {},
): CheckResult {
  if (!isObject(pages)) throw wrongType('The pages', 'an object of texts by name', pages);
  checkSettings(settings, { ...readingRules, name: configRules.program });
  const { name, ...reading } = settings;
  // The text cannot tell whether the program answers `help <command>` and the `--version` that it mentions.
  const parser = compile(help, { ...reading, help: 'scoped', version: /--version\b/.test(help) ? 'any' : null });
  const program = splitOnSpaces(name ?? parser.spec.program);
  const judge = judgeFor(parser);
  const variables = new Set(everyElementOf(parser.spec).flatMap(({ tags }) => tags.env ?? []));
  const result: CheckResult = { checked: 0, failures: [], deprecations: [] };

  function checkBlocks(blocks: Block[], page?: string): void {
    const exported = new Map<string, Word>();

    function verdictOn(words: Word[]): Verdict[] {
      if (words[0]?.text === 'export') {
        for (const word of words.filter(isAssignment))
          if (variables.has(variableIn(word))) exported.set(variableIn(word), word);
      }
      if (words[0]?.text === 'unset') for (const { text } of words) exported.delete(text);
      const invocation = invocationOf(words, program);
      return invocation ? [judge({ ...invocation, variables: [...exported.values(), ...invocation.variables] })] : [];
    }

    for (const typed of blocks.flatMap((block) => typedLines(block, stemOf(program[0] ?? '')))) {
      const verdicts = typed.commands
        .flatMap(verdictOn)
        .filter(({ kind }) => kind === 'accepted' || (kind === 'refused' && !typed.isDoubtful));
      if (verdicts.length === 0) continue;
      const place = { ...(page && { page }), line: typed.line, text: printable(typed.text) };
      result.checked += verdicts.length;
      for (const message of problemsOf(typed, verdicts)) result.failures.push({ ...place, message });
      for (const message of warningsOf(typed, verdicts)) result.deprecations.push({ ...place, message });
    }
  }

  checkBlocks(exampleBlocks(linesOf(withoutColour(help))));
  for (const [page, text] of Object.entries(pages)) {
    if (typeof text !== 'string') throw wrongType(`The page "${printable(page)}"`, 'a string', text);
    checkBlocks(codeBlocks(withoutColour(text)), page);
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

function warningsOf({ output }: TypedLine, verdicts: Verdict[]): string[] {
  const warnings = verdicts.flatMap((verdict) => (verdict.kind === 'accepted' ? verdict.warnings : []));
  return warnings.filter((warning) => !output.includes(warning));
}
