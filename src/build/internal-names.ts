// Properties that no user, Node or schema ever sees. The build gives them short names, which makes bundles smaller.
// This order of them was found by search to compress well.
// Add new ones at the end: a module that was built with another copy of synopt must agree on the short names.
const internalNames = `
  words option leaf plain end separator spellings parts wordIndexes left rival takes convert textAt word to startRule
  most pile gap isCounted asksHelp implied pinned barePositionals count hasIndentedOptions unknown typed least surplus
  isLoop isDoubled template isContested bodyDepth slack reached isMany fail lines lack isLiteral places slots refills
  dots isFlag columnAt causes branches expected wordPile locate unpinned next needs unreached labels piles fault term
  candidates order allowsSurplus depth pilesByKey costs demands tokens accepted earlier hasShortcut asksVersion
  isSentence sections cost stack title reading budget runs drains pin optionsEnded
`
  .trim()
  .split(/\s+/);

// The letters that are commonest in minified code come first, since those compress best.
const letters = 'etnroisaldupfchmgyxkbwvSOjzqABCDEFGHIJKLMNPQRTUVWXYZ';
const shortName = (at: number) => (at < letters.length ? letters[at] : `e${letters[at - letters.length]}`) as string;

/** esbuild's settings. They are the same for every bundle, since the tools read what the library made. */
export const shortNames = {
  mangleProps: new RegExp(`^(${internalNames.join('|')})$`),
  mangleCache: Object.fromEntries(internalNames.map((name, at) => [name, shortName(at)])),
};
