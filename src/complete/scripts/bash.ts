import { answerMark } from '../shells.js';

// COMP_WORDS is broken at = and : from bash 4 on, so the line is sent whole. `compgen -W` would run substitutions.
export function bashScript(id: string, name: string, ask: string): string {
  return `# Tab completion of ${name} for bash, written by synopt.
${id}_ask() {
  local program=("$1") line=$2 text=$1 seen=' ' value word words start= given= named=
  [[ $1 != '~/'* ]] || program=("$HOME\${1#?}")
  while word=\${text%% *}; [[ $seen != *" $word "* ]] && value=$(alias -- "$word"); do
    eval "value=\${value#*=}"
    text=$value\${text#"$word"} seen+="$word "
  done
  if [[ $seen != ' ' ]]; then
    # An alias holds the words that start the program, and then perhaps arguments.
    IFS=$' \\t' read -ra words <<<"$text"
    for word in "\${words[@]}"; do
      if [[ $named ]]; then given+=" $word"; else start+=" $word"; fi
      [[ $named || $word != ${name} ]] || ! type -P ${name} >/dev/null || start=${name}
      case /\${word//[\\"\\']} in */${name} | *.[jt]s | *.[cm][jt]s) named=1 ;; esac
    done
    # A Tab must not run other commands.
    [[ $start != *[\\;\\&\\|\\<\\>\\(\\\`]* ]] || return
    eval "program=(env $start)"
    line="${name}$given\${line#*"$1"}"
  fi
  set -- "$line" "$3"
  ${ask} "$@"
}

${id}() {
  local paths= line plains=()
  COMPREPLY=()
  while IFS= read -r line; do
    [[ $line == '${answerMark}'* ]] || continue
    line=\${line#'${answerMark}'}
    if [[ $paths ]]; then
      plains+=("\${line%%$'\\t'*}")
      COMPREPLY+=("\${line#*$'\\t'}")
    else paths=$line; fi
  done < <(${id}_ask "$1" "\${COMP_LINE:0:COMP_POINT}" "$2" 2>/dev/null </dev/null)

  local prefix=\${paths#*:} action=file own='-o bashdefault -o default' word=$2 path count=\${#plains[@]}
  [[ $paths != nothing:* ]] || return 0
  [[ $paths != folders:* ]] || action=directory own='-o dirnames'
  if [[ $count == 0 && ! $prefix ]] && eval "compopt $own" 2>/dev/null; then return 0; fi

  [[ ! $prefix ]] || word=\${word##*"\${prefix: -1}"}
  while IFS= read -r path; do
    # After a prefix, bash cannot tell that it is a folder.
    [[ $prefix && -d $path ]] && path+=/ && compopt -o nospace 2>/dev/null
    plains+=("$prefix$path")
  done < <(compgen -A $action -- "$word")
  [[ \${#plains[@]} != "$count" ]] || return 0
  # Among file names, bash does the quoting. Bash 3 has no compopt, but takes any call of compgen -f as that hint.
  COMPREPLY=("\${plains[@]}")
  compopt -o filenames 2>/dev/null || compgen -f -- "$2" >/dev/null || :
}

# bash does not follow aliases, so each that there is by now is named too.
${id}_register() {
  local name
  complete -F ${id} ${name}
  for name in "\${!BASH_ALIASES[@]}"; do
    [[ "\${BASH_ALIASES[$name]} " != '${name} '* ]] || complete -p -- "$name" &>/dev/null || complete -F ${id} -- "$name"
  done
}
${id}_register
`;
}
