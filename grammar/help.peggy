// The layout of a help text: where its usage sections are, and where each pattern starts and ends.
// The nodes are typed in src/spec/syntax.ts. No rule is tried twice on a long stretch, so time stays linear.
// machine.js gives an action only the labels of its own sequence, and a predicate none.

{
  const { source } = options;
  const usage = [];
  const words = new Set();
  const tags = [];
  const brackets = [];
  let program = options.program?.trim();
  let opening, headingDepth, nameColumn, nameEnd;
  let nesting = 0;

  const end = () => offset() + text().length;
  const column = () => source.columnAt(end());
  const node = (kind, parts, value) => ({ kind, text: text(), at: offset(), end: end(), parts, value });
}

Help
  = &Opening lines:(Section / Line)* { return { program, usage, words, lines }; }

// Finds the line that opens the usage. One that starts with "usage:" beats one that only mentions it.
Opening
  = ( (!UsageHeading AnyLine)* &UsageHeading
    / (!BareUsageHeading AnyLine)* &BareUsageHeading
    / (!UsageMention AnyLine)* &UsageMention
    ) { opening = end(); }
  / "" { source.fail('The help text has no usage section. Add a line such as "Usage: prog <file>".', 0); }

UsageHeading = _ "usage:"i
BareUsageHeading = _ "usage"i "\n" (_ [-=]+ "\n")?
UsageMention = (!"usage:"i [^\n])* "usage:"i

Section
  = SectionHeading LeadingName Pattern|1.., NextPattern| "\n" { return { kind: 'usage', depth: headingDepth }; }

SectionHeading
  = &{ return offset() === opening; } HeadingIndent (BareUsageHeading / UsageMention) Blank Prompt FirstName
  / &LaterHeading &{ return offset() > opening; } HeadingIndent UsageHeading Blank Prompt

HeadingIndent = _ { headingDepth = column(); }
LaterHeading = UsageHeading Blank Prompt AtName

FirstName
  = &([^ \t\n]* {
      if (!text() || text().endsWith(':')) source.fail("The usage section is empty. Start it with the program's name.", opening);
      program ??= text();
    })
    (AtName / "" { source.fail(`The usage does not start with "${program}", which the setting "program" names.`, offset()); })

// The program's name, which may have several words. AtName looks for it, and Name takes it where it was just seen.
AtName
  = &{
      nameEnd = offset() + program.length;
      return input.startsWith(program, offset()) && input[nameEnd] <= ' ';
    }

Name = (&{ return offset() < nameEnd; } _ [^ \t\n]+)+

LeadingName = AtName { nameColumn = column(); }

NextPattern
  = "\n" PatternPrefix LeadingName
  / [\n]+ PatternPrefix &{ return column() === nameColumn; } AtName
  / "|" _ AtName

PatternPrefix = _ ("or:"i _)? Prompt
Prompt = ("$" [ \t]+)?

// White space inside a pattern, which may run on to the next line.
Space = ([ \t]+ Comment? / "\n" &Continuation)*
Comment = "#" &[ \t\n] [^\n]*

Continuation
  = _ &{ return column() > headingDepth; } !(PatternPrefix AtName / LaterHeading / NotAPattern) [^\n]

// What follows the usage with no blank line between, and would make nonsense as a pattern: a heading, or an option
// with its prose.
NotAPattern
  = &{ return /^[A-Z][A-Za-z ]*:(\n|[ \t]*-)/.test(input.slice(offset())); }
  / "-" UpToGap Gap &{ return !nesting && /^[A-Za-z]+ ([A-Z]+ )*[a-z]/.test(input.slice(offset())); }

Here = "" { return offset(); }
AnyLine = [^\n]* "\n"
Blank = [ \t\n]*
_ = [ \t]*
