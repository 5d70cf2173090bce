import type { Rewrite } from '../page.js';
import { carryChoices } from './choices.js';
import { commandsIntoUsage } from './commands.js';
import { carryDefaults } from './defaults.js';
import { spellDots } from './dots.js';
import { splitExtras } from './extras.js';
import { tidyHeadings } from './headings.js';
import { findHiddenValues } from './hidden-values.js';
import { joinNegations } from './negations.js';
import { spellOptionsShortcut } from './options-shortcut.js';
import { spellPlaceholders } from './placeholders.js';
import { markPositionals } from './positionals.js';
import { reachOptions } from './reach.js';
import { markRepeats } from './repeats.js';
import { findRequired } from './required.js';
import { carryTypes } from './types.js';
import { carryVariables } from './variables.js';

/** The rewrites, in the order in which they run. */
export const rewrites: readonly Rewrite[] = [
  tidyHeadings,

  // The descriptions.
  splitExtras,
  findRequired,
  carryVariables,
  carryTypes,
  carryChoices,
  findHiddenValues,
  spellPlaceholders,
  markRepeats,
  joinNegations,
  carryDefaults,

  // The usage.
  commandsIntoUsage,
  spellDots,
  spellOptionsShortcut,
  markPositionals,
  reachOptions,
];
