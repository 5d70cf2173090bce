import { shortened, textOf } from '../text.js';
import type { Unchecked } from '../values/convert.js';
import { nearest } from './spelling.js';
import { type Finding, quoted, typedName } from './wording.js';

/** For a value that its tags or its converter refuse: what was `expected`, or else what the converter `said`. */
export function refusal(slot: Unchecked, expected: string, said?: string): Finding {
  const text = textOf(slot.value);
  // A variable may hold a secret, and a converter's own words may quote it.
  const isSecret = slot.source === 'env';
  // So may an option that was taken for a value, as in `--port $UNSET --password=x`.
  const shown = text.replace(/^(--[^=]+=).+/s, '$1…');
  const subject = isSecret ? `value in ${slot.tags.env}` : `${slot.source ? 'default' : 'value'} ${quoted(shown)}`;
  const reason = expected
    ? `: expected ${expected}`
    : said && !isSecret && shown === text
      ? `: ${shortened(said.replace(/\.$/, ''), 120)}`
      : '';
  return {
    code: 'invalid-value',
    index: slot.index,
    keys: [slot.key],
    suggestions: expected && !isSecret ? nearest(text, slot.tags.choices) : [],
    message: `Invalid ${subject} for ${typedName(slot.name ?? slot.key, slot.key)}${reason}.`,
  };
}
