import { answerMark } from '../shells.js';

export function zshScript(id: string, name: string, ask: string): string {
  return `#compdef ${name}
# Tab completion of ${name} for zsh, written by synopt.
${id}_ask() {
  local -a program=("$1")
  [[ $1 != '~/'* ]] || program=("$HOME\${1#?}")
  shift
  ${ask} "$@"
}

${id}() {
  local -a answer expl
  local paths prefix current=$PREFIX mark='${answerMark}' missed=1
  [[ -n $compstate[quote] ]] || current=\${(Q)current}
  answer=(\${(f)"$(${id}_ask "\${(@Q)words[1,CURRENT-1]}" "$current" 2>/dev/null </dev/null)"})
  answer=(\${\${(M)answer:#$mark*}#$mark})
  paths=\${answer[1]:-files:}
  answer[1]=()
  (( $#answer )) && _describe -t arguments argument answer && missed=0
  prefix=\${paths#*:}
  # As typed, the prefix may hold quoting.
  [[ -z $prefix ]] || compset -P "\${(b)prefix}" || compset -P "*\${(b)prefix[-1]}"
  case $paths in
    files:*) _files && missed=0 ;;
    folders:*) _wanted directories expl directory _path_files -/ && missed=0 ;;
  esac
  return missed
}

(( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
compdef ${id} ${name}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then ${id} "$@"; fi
`;
}
