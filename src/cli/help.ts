export const help = `Put one help text to work: as a parser, Tab completion, a man page and more.

Usage:
  synopt parse [reading options] <help-file> [--] [<argv>...]
  synopt shell [reading options] [--prefix=<text>] [--sourced]
               <help-file> -- [<argv>...]
  synopt completion [reading options] [--name=<name>] <shell> <help-file>
  synopt complete [reading options] <script> <help-file> -- <argv>...
  synopt man [--program=<name>] [--section=<n>] [--date=<date>] <help-file>
  synopt markdown [--program=<name>] <help-file>
  synopt diagram [--program=<name>] <help-file>
  synopt types [reading options] [--name=<name>] [--keys=<style>]
               [--with-version] [--without-help] <help-file>
  synopt build [--program=<name>] [--js] [--check=<module>] <help-file>
  synopt lint [reading options] <file>...
  synopt adopt [--program=<name>] <file>...
  synopt check [reading options] [--name=<name>] <help-file> [<page>...]
  synopt diff [reading options] <old> <new>
  synopt --help | --version

Commands:
  parse       Print the dictionary of a command line as JSON.
  shell       Print a script's arguments as variables, for bash or zsh:
                eval "$(synopt shell "$0" -- "$@")"
  completion  Print a script for Tab completion.
  complete    Answer that script at each Tab.
  man         Print a man page.
  markdown    Print a reference in Markdown.
  diagram     Print a railroad diagram of the usage as SVG.
  types       Print the type of the dictionary as TypeScript.
  build       Print a module that holds the parser and its types.
  lint        List the problems of help texts. Exits with 1 if there are any.
  adopt       Rewrite the help that another parser prints. Several files, a
              program's help and that of its commands, become one text.
  check       Parse the command lines in the help's examples and in pages.
              Exits with 1 if any is refused.
  diff        Compare two versions of a help text. Exits with 1 if the new one
              breaks a command line.

Arguments:
  <help-file>  A help text, a script that starts with one in a comment, a .js or
               .ts file that has one in a string, or - for standard input.
  <file>       A help file, as for the other commands.
  <old>        The help file of the earlier version.
  <new>        The help file of the later version.
  <page>       A Markdown file whose code blocks show the program in use.
  <argv>       The words of the command line, after --.
  <shell>      The shell to complete in [choices: bash zsh fish].
  <script>     The script that asks
               [choices: bash zsh fish bash-2 zsh-2 fish-2].

Reading options:
  --program=<name>    The program's name in the usage, if it has several words.
  --strict            Refuse likely slips, such as an option in a value's place.
  --last-wins         Let an option be given again, and keep its last use.
  --no-abbreviations  Take no prefix of a long option for its name.
  --options-first[=<where>]
                      End the options at the first word that is none, or that
                      is no command either [choices: after-commands].
  --stop-at=<option>  Give this option all the words after it [repeatable].
  --allow-unknown=<as>
                      Let positionals take unknown options [choices: words].

Output options:
  --prefix=<text>  What each variable's name starts with [default: arg_].
  --sourced        Return from a sourced script, and leave its shell running.
  --name=<name>    The command that users type, if not the program in the
                   usage. For types, the name of the type, if not Args.
  --keys=<style>   Type the keys as that setting spells them [choices: camel].
  --with-version   Type a program that has a version, and so answers --version.
  --without-help   Type a program that has the setting help: false.
  --js             Write JavaScript, not TypeScript.
  --check=<module>
                   Print nothing, and exit with 1 if this built module is out
                   of date.
  --section=<n>    The section of the manual [default: 1].
  --date=<date>    The date of the page, as 2026-01-31. Otherwise it is today.

Other options:
  -h, --help  Show this text, or the part on one command.
  --version   Show the version.`;
