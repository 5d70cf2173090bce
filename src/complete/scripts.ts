// The scripts hold no grammar. At each Tab they ask for an answer (see answer.ts), and show it.

import type { Spec } from '../spec/types.js';
import { printable } from '../text/terminal.js';

export type Shell = 'bash' | 'zsh' | 'fish';

export function isShell(name: unknown): name is Shell {
  return name === 'bash' || name === 'zsh' || name === 'fish';
}

/** `ask` is shell code that prints the answer once the words are added to it. In it, `$program` is the command as typed. */
export function script(shell: Shell, name: string, ask: string): string {
  // zsh reads the name from its #compdef line, where nothing can be quoted.
  if (!/^[\p{L}\p{N}_][\p{L}\p{N}_.+:@-]*$/u.test(name)) {
    throw new TypeError(
      `A shell cannot complete a command named "${printable(name)}". Give it a name of one plain word.`,
    );
  }
  const id = `_synopt_${name.replace(/[^A-Za-z\d]/gu, (character) => `_${character.codePointAt(0)?.toString(16)}_`)}`;
  return { bash, zsh, fish }[shell](id, name, ask);
}

/** The program's name in the usage, without any folder. */
export function commandName({ program }: Spec): string {
  return program.slice(program.lastIndexOf('/') + 1);
}

/** With no answer a script offers file names. Calling what is not there would spill an error over the prompt. */
export function ifFound(command: string): string {
  return `command -v ${command} >/dev/null &&`;
}

/** For bash and zsh. Its arguments are the command as typed, then the request. */
function askFunction(id: string, ask: string): string {
  return `${id}_ask() {
  local program=$1
  shift
  [[ $program != '~/'* ]] || program=$HOME\${program#?}
  ${ask} "$@"
}`;
}

// COMP_WORDS is broken at = and : from bash 4 on, so the line is sent whole. `compgen -W` would run substitutions.
function bash(id: string, name: string, ask: string): string {
  return `# Tab completion of ${name} for bash, written by synopt.
${askFunction(id, ask)}

${id}() {
  local kind= file plain quoted plains=()
  COMPREPLY=()
  {
    read -r kind || kind=files
    while IFS=$'\\t' read -r plain quoted; do
      plains+=("$plain")
      COMPREPLY+=("$quoted")
    done
  } < <(${id}_ask "$1" "\${COMP_LINE:0:COMP_POINT}" "$2" 2>/dev/null </dev/null)
  [[ $kind == files* ]] || return 0
  if [[ \${#COMPREPLY[@]} == 0 ]] && compopt -o bashdefault -o default 2>/dev/null; then return 0; fi

  local words=\${#plains[@]}
  while IFS= read -r file; do plains+=("$file"); done < <(compgen -f -- "$2")
  [[ \${#plains[@]} != "$words" ]] || return 0
  # Among file names, bash does the quoting. Bash 3 has no compopt, but takes any call of compgen -f as that hint.
  COMPREPLY=("\${plains[@]}")
  compopt -o filenames 2>/dev/null || compgen -f -- "$2" >/dev/null || :
}

complete -F ${id} ${name}
`;
}

function zsh(id: string, name: string, ask: string): string {
  return `#compdef ${name}
# Tab completion of ${name} for zsh, written by synopt.
${askFunction(id, ask)}

${id}() {
  local -a answer
  local kind current=$PREFIX missed=1
  [[ -n $compstate[quote] ]] || current=\${(Q)current}
  answer=(\${(f)"$(${id}_ask "\${(@Q)words[1,CURRENT-1]}" "$current" 2>/dev/null </dev/null)"})
  kind=\${answer[1]:-files}
  answer[1]=()
  (( $#answer )) && _describe -t arguments argument answer && missed=0
  [[ $kind == files-after-equals ]] && compset -P 1 '*='
  [[ $kind == files* ]] && _files && missed=0
  return missed
}

(( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
compdef ${id} ${name}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then ${id} "$@"; fi
`;
}

function fish(id: string, name: string, ask: string): string {
  return `# Tab completion of ${name} for fish, written by synopt.
function ${id}_ask
  set -l program (string replace -r '^~/' "$HOME/" -- $argv[1])
  ${ask} $argv[2..-1]
end

# Both rules below need the answer, so it is kept until the line changes.
function ${id}_answer
  set -l line (commandline -cp | string collect)
  if test "$line" != "$${id}_line"
    set -l typed (commandline -ct)
    set -l current (string unescape -- "$typed")
    set -g ${id}_line $line
    set -g ${id}_lines (${id}_ask (commandline -opc) "$current" 2>/dev/null)
  end
  string join \\n -- $${id}_lines[$argv[1]..$argv[2]]
end

complete -c ${name} -e
complete -c ${name} -f -a '(${id}_answer 2 -1)'
complete -c ${name} -F -n 'not contains words (${id}_answer 1 1)'
`;
}
