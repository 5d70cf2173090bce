import { answerMark } from '../shells.js';

export function fishScript(id: string, name: string, ask: string): string {
  return `# Tab completion of ${name} for fish, written by synopt.
function ${id}_ask
  set -l program (string replace -r '^~/' "$HOME/" -- $argv[1])
  ${ask} $argv[2..-1]
end

# Both rules below need the answer, so it is kept until the line changes or a command has run.
function ${id}_answer
  set -l line (commandline -cp | string collect)
  if test "$line" != "$${id}_line"
    set -l typed (commandline -ct)
    set -l current (string unescape -- "$typed")
    set -l printed (${id}_ask (commandline -opc) "$current" 2>/dev/null </dev/null)
    set -g ${id}_line $line
    set -g ${id}_lines (string replace -rf '^${answerMark}' '' -- $printed)
    set -q ${id}_lines[1]; or set ${id}_lines files:
  end
  string join \\n -- $${id}_lines
end

function ${id}_forget --on-event fish_prompt
  set -g ${id}_line
end

function ${id}_candidates
  set -l answer (${id}_answer)
  string join \\n -- $answer[2..-1]
  string match -qr '^(folders:|files:.)' -- $answer[1]; or return
  set -l prefix (string split -m 1 : -- $answer[1])[2]
  set -l word (commandline -ct)
  if test -n "$prefix"
    set word (string unescape -- $word | string sub -s (string length -- ".$prefix") | string escape -n)
  end
  # fish offers paths for a command that it does not know.
  set -l paths (complete -C "${id}_unknown $word" | string replace -r '\\t.*' '')
  string match -q 'folders:*' -- $answer[1]; and set paths (string match -- '*/' $paths)
  string join \\n -- "$prefix"$paths
end

complete -c ${name} -e
complete -c ${name} -f -a '(${id}_candidates)'
complete -c ${name} -F -n 'test (${id}_answer)[1] = files:'
`;
}
