import { proseOf } from '../../spec/elements.js';
import { expectedBy, type Tags, tagApplies, tagsOf } from '../../spec/tags.js';
import type { Description, Element } from '../../spec/types.js';
import { widthOf } from '../../text/terminal.js';
import { blocksOf, code, type Item, plainLine, type Span } from './blocks.js';

/** An option, argument or command with its prose. Its tags are taken out, and said in words after it. */
export function itemOf(written: Description, of: Element['type']): Item {
  const description = { ...written, tags: written.tags.filter(({ name }) => tagApplies(name, of)) };
  const term = description.source.slice(0, description.proseStart);
  // The first line keeps the column in which it stands in the text.
  const prose = ' '.repeat(widthOf(term)) + proseOf(description).replace(/^ +/, '');
  const blocks = blocksOf(prose.split('\n'), false);
  const spans = factsOf(
    tagsOf(description.tags),
    description.tags.some(({ name }) => name === 'repeatable'),
  );
  if (spans.length > 0) blocks.push({ kind: 'paragraph', spans });
  return { term: plainLine(term.trim().replace(/\s+/g, ' ')), blocks };
}

function factsOf(tags: Tags, isRepeatable: boolean): Span[] {
  const facts: Span[][] = [];
  if (tags.deprecated !== undefined)
    facts.push([plainLine(`Deprecated${tags.deprecated && `: ${tags.deprecated.replace(/\.$/, '')}`}.`)]);
  if (tags.choices) facts.push(['One of ', ...tags.choices.flatMap((choice) => [', ', code(choice)]).slice(1), '.']);
  else if (tags.type) facts.push([`A${expectedBy(tags).slice(1)}.`]);
  if (tags.separator !== undefined)
    facts.push(['A list, separated by ', code(tags.separator.trim() || `'${tags.separator}'`), '.']);
  if (isRepeatable) facts.push(['May be given many times.']);
  if (tags.default !== undefined) facts.push(['Default: ', code(tags.default.trim() || "''"), '.']);
  if (tags.env !== undefined) facts.push(['Variable: ', code(tags.env), '.']);
  return facts.flatMap((fact) => [' ', ...fact]).slice(1);
}
