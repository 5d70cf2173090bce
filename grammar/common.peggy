// The three parts of a help text that have a grammar: a usage pattern, the names of an option, and tags.
// src/read cuts them out of the text, ends each with a newline, and types their nodes in syntax.ts.
// Each start rule has a name in quotes, which spares peggy from noting every failed alternative inside it.
// `options` is only read. parser.d.ts says what it holds.

{
  const here = () => options.start + offset();
  const node = (kind, fields) => ({ kind, text: text(), start: here(), end: here() + text().length, ...fields });
}

OptionName = $(("--[no-]"i / "--" / "-") ([^ \t\n,=<(){}[\]|./:]+ / !("..." / "/" " "* "-" / ":" [ \t\n]) [./:])+)

// Up to the closing bracket. Two more levels are enough for any placeholder, and recursion would not be linear.
InBrackets = ([^[\]\n]+ / "[" ([^[\]\n]+ / "[" [^[\]\n]* "]")* "]")* "]"

_ = [ \t]*
