import type { Entry } from '../../spec/entries.js';
import type { Source } from '../../spec/source.js';
import type { TagSyntax } from '../../spec/syntax.js';
import { readTags, writtenTags } from '../../spec/tags.js';
import type { Tags } from '../../spec/types.js';
import { expectedBy } from '../../values/convert.js';
import { blocksOf, code, type Item, plainLine, type Span } from './blocks.js';

/** An option, argument or command with its prose. Its tags are taken out, and said in words after it. */
export function itemOf(entry: Entry, source: Source, isCommand: boolean): Item {
  const written = isCommand ? [] : writtenTags(source, entry);
  const understood = written.filter((tag) => tag.name === 'repeatable' || Object.keys(readTags(source, [tag])).length);
  const lines = withoutTags(entry, understood, source).split('\n');
  const blocks = blocksOf(lines, false);
  const isRepeatable = written.some(({ name }) => name === 'repeatable');
  const spans = factsOf(readTags(source, written), isRepeatable);
  if (spans.length > 0) blocks.push({ kind: 'paragraph', spans });
  return { term: plainLine(source.plain.slice(entry.at, entry.textAt).replace(/\s+/g, ' ')), blocks };
}

/** The prose, with its first line indented as it stands in the text. */
function withoutTags({ textAt, end }: Entry, tags: TagSyntax[], source: Source): string {
  let text = '';
  let from = textAt;
  for (const { at } of tags) {
    text += source.plain.slice(from, at).trimEnd();
    from = afterBrackets(source.plain, at);
    if (source.plain[from] === '.' && /^$|[.!?]/.test(text.slice(-1))) from++;
  }
  return ' '.repeat(source.columnAt(textAt)) + (text + source.plain.slice(from, end)).replace(/^ +/, '');
}

function afterBrackets(text: string, start: number): number {
  let [at, depth] = [start + 1, 1];
  for (; depth > 0; at++) depth += text[at] === '[' ? 1 : text[at] === ']' ? -1 : 0;
  return at;
}

function factsOf(tags: Tags, isRepeatable: boolean): Span[] {
  const facts: Span[][] = [];
  if (tags.choices) facts.push(['One of ', ...tags.choices.flatMap((choice) => [', ', code(choice)]).slice(1), '.']);
  else if (tags.type) facts.push([`A${expectedBy(tags).slice(1)}.`]);
  if (isRepeatable) facts.push(['May be given many times.']);
  if (tags.default !== undefined) facts.push(['Default: ', code(tags.default.trim() || "''"), '.']);
  if (tags.env !== undefined) facts.push(['Variable: ', code(tags.env), '.']);
  return facts.flatMap((fact) => [' ', ...fact]).slice(1);
}
