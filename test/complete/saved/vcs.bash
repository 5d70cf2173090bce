# Tab completion of vcs for bash, written by synopt.
_synopt_vcs_ask() {
  local program=$1
  shift
  [[ $program != '~/'* ]] || program=$HOME${program#?}
  command -v "$program" >/dev/null && "$program" --synopt-complete bash "$@"
}

_synopt_vcs() {
  local kind= file plain quoted plains=()
  COMPREPLY=()
  {
    read -r kind || kind=files
    while IFS=$'\t' read -r plain quoted; do
      plains+=("$plain")
      COMPREPLY+=("$quoted")
    done
  } < <(_synopt_vcs_ask "$1" "${COMP_LINE:0:COMP_POINT}" "$2" 2>/dev/null </dev/null)
  [[ $kind == files* ]] || return 0
  if [[ ${#COMPREPLY[@]} == 0 ]] && compopt -o bashdefault -o default 2>/dev/null; then return 0; fi

  local words=${#plains[@]}
  while IFS= read -r file; do plains+=("$file"); done < <(compgen -f -- "$2")
  [[ ${#plains[@]} != "$words" ]] || return 0
  # Among file names, bash does the quoting. Bash 3 has no compopt, but takes any call of compgen -f as that hint.
  COMPREPLY=("${plains[@]}")
  compopt -o filenames 2>/dev/null || compgen -f -- "$2" >/dev/null || :
}

complete -F _synopt_vcs vcs
