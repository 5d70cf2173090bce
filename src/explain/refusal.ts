// Values that their tags or their converter refuse.

import { holdsMany } from '../spec/elements.js';
import { expectedBy, offWords, onWords } from '../spec/tags.js';
import { oneOf, quoted, textOf } from '../text/prose.js';
import { nearest } from '../text/spelling.js';
import { shortened } from '../text/terminal.js';
import type { Refusal } from '../values/check.js';
import type { Mistake } from './mistake.js';
import { typedName } from './wording.js';

export function invalidValue(refusal: Refusal): Mistake {
  const { element, origin, reason } = refusal;
  const { key, tags } = element;
  const text = textOf(refusal.value);
  // A variable may hold a secret. So may an option that was taken for a value, as in `--port $UNSET --password=x`.
  const isSecret = origin.source === 'env';
  const shown = text.replace(/^(--[^=]+=).+/s, '$1…');
  const subject = isSecret
    ? `value in ${tags.env}`
    : `${origin.source === 'argv' ? 'value' : 'default'} ${quoted(shown)}`;
  // A converter's own words may quote the value.
  const why = reason.kind === 'converter' && (isSecret || shown !== text) ? '' : reasonOf(refusal);
  const typed = origin.source === 'argv' ? origin : undefined;
  return {
    code: 'invalid-value',
    index: typed?.index,
    keys: [key],
    suggestions: reason.kind === 'against-tags' && !isSecret ? nearest(text, tags.choices ?? []) : [],
    message: `Invalid ${subject} for ${typedName(typed?.name ?? key, key)}${why && `: ${why}`}.`,
  };
}

function reasonOf({ element, reason }: Refusal): string {
  const { tags } = element;
  switch (reason.kind) {
    case 'against-tags':
      return `expected ${expectedBy(tags)}`;
    case 'too-large':
      return tags.type === 'int'
        ? `it is too large, since integers are exact only up to ${Number.MAX_SAFE_INTEGER}`
        : 'it is too large';
    case 'not-single':
      return 'expected a single value';
    case 'not-a-switch':
      return `expected ${holdsMany(element) ? 'a count, ' : ''}${oneOf([...onWords, ...offWords])}`;
    case 'wrong-count':
      return `expected ${reason.count} values`;
    case 'converter':
      return shortened(reason.message.replace(/\.$/, ''), 120);
  }
}
