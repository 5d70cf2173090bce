import { type Adoption, adopt as adoptHelp } from '../../../src/tools/adopt/adopt.js';
import type { State } from '../state.js';
import { most } from './limits.js';
import { configOf } from './settings.js';

export function adopt({ text, settings }: State): Adoption {
  const adoption = adoptHelp(text, { program: configOf(settings).program });
  const [shown, [firstOther, ...others]] = [
    adoption.notes.slice(0, most.problems),
    adoption.notes.slice(most.problems),
  ];
  if (firstOther)
    shown.push({
      ...firstOther,
      message: `${others.length + 1} more notes start here. "synopt adopt" prints them all.`,
    });
  return { text: adoption.text, notes: shown };
}
