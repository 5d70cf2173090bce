import type { Rewrite } from '../page.js';
import { carryAliases } from './aliases.js';
import { commentAsides } from './asides.js';
import { detachDefaults } from './attached-defaults.js';
import { groupLastArguments } from './bars.js';
import { carryChoices } from './choices.js';
import { commandsIntoUsage } from './commands.js';
import { joinCompounds } from './compounds.js';
import { shieldProse } from './dash-prose.js';
import { carryDefaults } from './defaults.js';
import { carryDeprecations } from './deprecations.js';
import { spellDots } from './dots.js';
import { splitExtras } from './extras.js';
import { tidyHeadings } from './headings.js';
import { findHiddenValues } from './hidden-values.js';
import { joinNameLists } from './name-lists.js';
import { markNegatable } from './negatable.js';
import { bracketOmissible } from './omissible.js';
import { readOptionSynopsis } from './option-synopsis.js';
import { copyOptionalValues } from './optional-values.js';
import { spellOptionsShortcut } from './options-shortcut.js';
import { readPairs } from './pairs.js';
import { spellPlaceholders } from './placeholders.js';
import { repeatPlurals } from './plurals.js';
import { markPositionals } from './positionals.js';
import { reachOptions } from './reach.js';
import { commentRedirections } from './redirections.js';
import { markRepeats } from './repeats.js';
import { findRequired } from './required.js';
import { dropSampleOptions } from './sample-options.js';
import { bracketSeparator, repeatPassedCommand } from './separator.js';
import { settleSharedNames } from './shared-names.js';
import { joinStackedNames } from './stacked-names.js';
import { readSubparsers } from './subparsers.js';
import { carryTypes } from './types.js';
import { describeValues } from './undescribed.js';
import { carryVariables } from './variables.js';

/** The rewrites, in the order in which they run. */
export const rewrites: readonly Rewrite[] = [
  tidyHeadings,
  shieldProse,

  // The descriptions.
  readOptionSynopsis,
  joinStackedNames,
  settleSharedNames,
  detachDefaults,
  splitExtras,
  readPairs,
  carryAliases,
  carryDeprecations,
  findRequired,
  carryVariables,
  carryTypes,
  carryChoices,
  findHiddenValues,
  spellPlaceholders,
  markRepeats,
  markNegatable,
  carryDefaults,

  // The usage.
  commentAsides,
  commentRedirections,
  joinNameLists,
  dropSampleOptions,
  readSubparsers,
  commandsIntoUsage,
  spellDots,
  spellOptionsShortcut,
  joinCompounds,
  markPositionals,
  repeatPlurals,
  repeatPassedCommand,
  bracketSeparator,
  groupLastArguments,
  copyOptionalValues,
  bracketOmissible,
  describeValues,
  reachOptions,
];
