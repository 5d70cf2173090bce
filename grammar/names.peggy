// The line that describes an option: its names and placeholders, and any prose that no gap parts from them.

Names "the names of an option" = @(&OptionStart parts:Part+ gap:Gap? { return node('names', { parts, hasGap: gap !== null }); })? .*

Part = @(Name / !(Gap / "[" TagName) @Value) NameSeparator?

Name = &OptionStart name:OptionName value:GluedValue? { return node('name', { name, value }); }

// Not a bullet, a rule or an arrow.
OptionStart = ("--[no-]"i / "--" / "-") [^\t\n -/:-@[-^`{-~] / "-" [?#@] [ \t\n,]

NameSeparator = " "? [,|/] _ &OptionStart / "," &("\n" / Gap) / !Gap " " _

GluedValue
  = "=" value:Value? {
      const isNamed = value && value.text !== '...';
      return { ...(value ?? node()), kind: 'value', text: isNamed ? value.text : '<value>' };
    }
  / &([[<({] / "...") @Value

Value
  = "[" "="? members:List? InBrackets "..."? &ValueEnd { return node('optional-value', { members }); }
  / members:List &ValueEnd { return node('value', { members }); }
  / ValuePiece+ { return node('value'); }

ValuePiece = [^ \t\n,<[]+ / "<" ([^<> \t\n]+ / !Gap " ")* ">" / "[" InBrackets / !ValueEnd [,<[]

ValueEnd = [ \t\n] / "," (_ OptionStart / "\n")

List
  = "(" " "? @ListMember|2.., " "? "|" " "?| " "? ")"
  / "{" " "? @ListMember|2.., " "? [,|] " "?| " "? "}"

ListMember = $[^ \t\n,|(){}]+

Gap = &{ return options.isGapAt(input, offset()); } _
