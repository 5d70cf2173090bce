// The lines outside the usage. Which of them belong together depends on their depths: see src/spec/entries.ts.

Line
  = [\n]+ { return node('blank'); }
  / depth:(_ { return column(); }) line:(OptionLine / Heading / TextLine) "\n" { line.depth = depth; return line; }

OptionLine
  = &OptionStart parts:Part+ gap:Gap? textAt:Here [^\n]* { return { gap, textAt, ...node('option', parts) }; }

// Not a bullet, a rule or an arrow.
OptionStart = ("--[no-]"i / "--" / "-") [^\t\n -/:-@[-^`{-~] / "-" [?#@] [ \t\n,]

Heading
  = title:$([^ \t\n:]+ / !Gap " ")+ line:(":" &"\n" { return null; } / AfterOptions ":" _ @OptionLine) {
      return { title, ...(line ?? node('heading')), at: offset() };
    }

AfterOptions = &{ return /options/i.test(input.slice(offset() - 7, offset())); }

// Prose, a heading with no colon, or the description of an argument or a command.
TextLine
  = term:Term? afterTerm:Here UpToGap gap:Gap? textAt:Here [^\n]* {
      return { term, gap, textAt: gap ? textAt : afterTerm, ...node('text') };
    }

Term = "["? @$([^ \t\n()[\]|<.:]+ / Placeholder / !("..." / ":" [ \t\n]) [<.:])+ (" "? "..." / [\]:])* &[ \t\n]

// Two spaces or a tab, but for the two spaces that some put after a sentence.
Gap = $(("  " / " "? "\t") &{ return input[offset() - 3] !== '.' || !/^[a-z]\.  [A-Z]/.test(input.slice(offset() - 4)); } _)

UpToGap = ([^ \t\n]+ / !Gap " ")*

// The names and placeholders before the gap, and any prose among them.
Part
  = @(&OptionStart name:OptionName value:GluedValue? { name.value = value; return name; } / !(Gap / "[" TagName) @Value)
    Separator?

Separator = " "? [,|/] _ &OptionStart / "," &("\n" / Gap) / !Gap " " _

GluedValue
  = "=" value:Value? {
      return Object.assign(value ?? node(), { kind: 'value', text: !value || value.text === '...' ? '<value>' : value.text });
    }
  / &([[<({] / "...") @Value

Value
  = "[" "="? parts:List? InBrackets "..."? &ValueEnd { return node('optional', parts); }
  / parts:List &ValueEnd { return node('value', parts); }
  / ValuePiece+ { return node('value'); }

ValuePiece = [^ \t\n,<[]+ / "<" ([^<> \t\n]+ / !Gap " ")* ">" / "[" InBrackets / !ValueEnd [,<[]
ValueEnd = [ \t\n] / "," (_ OptionStart / "\n")

// Up to the closing bracket. Two more levels are enough for any placeholder, and recursion would not be linear.
InBrackets = ([^[\]\n]+ / "[" ([^[\]\n]+ / "[" [^[\]\n]* "]")* "]")* "]"

List
  = "(" " "? @ListMember|2.., " "? "|" " "?| " "? ")"
  / "{" " "? @ListMember|2.., " "? [,|] " "?| " "? "}"

ListMember = $[^ \t\n,|(){}]+
