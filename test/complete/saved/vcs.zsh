#compdef vcs
# Tab completion of vcs for zsh, written by synopt.
_synopt_vcs_ask() {
  local program=$1
  shift
  [[ $program != '~/'* ]] || program=$HOME${program#?}
  command -v "$program" >/dev/null && "$program" --synopt-complete zsh "$@"
}

_synopt_vcs() {
  local -a answer
  local kind current=$PREFIX missed=1
  [[ -n $compstate[quote] ]] || current=${(Q)current}
  answer=(${(f)"$(_synopt_vcs_ask "${(@Q)words[1,CURRENT-1]}" "$current" 2>/dev/null </dev/null)"})
  kind=${answer[1]:-files}
  answer[1]=()
  (( $#answer )) && _describe -t arguments argument answer && missed=0
  [[ $kind == files-after-equals ]] && compset -P 1 '*='
  [[ $kind == files* ]] && _files && missed=0
  return missed
}

(( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
compdef _synopt_vcs vcs
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then _synopt_vcs "$@"; fi
