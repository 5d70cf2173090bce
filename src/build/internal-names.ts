// Properties that no user, Node or schema ever sees. The build gives them short names, which makes bundles smaller.
// Add new ones at the end: a module that was built with another copy of synopt must agree on the short names.
const internalNames = `
  words option leaf allowsSurplus separator takes spellings parts wordIndexes end wordPile left reached textAt depth
  to demands labels word term barePositionals asksVersion pile pinned surplus columnAt expected isContested lack cost
  isDoubled implied piles slack isFlag isCounted startRule least reading stack lines locate runs rival plain fail
  causes dots accepted slots isMany isLiteral convert fault hasIndentedOptions pin needs unreached pilesByKey gap
  title tokens unknown isLoop count budget places candidates next hasShortcut costs most unpinned asksHelp isSentence
  sections drains bodyDepth branches  template typed optionsEnded refills order earlier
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
