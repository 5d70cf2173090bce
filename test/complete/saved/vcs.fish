# Tab completion of vcs for fish, written by synopt.
function _synopt_vcs_ask
  set -l program (string replace -r '^~/' "$HOME/" -- $argv[1])
  command -v "$program" >/dev/null && "$program" --synopt-complete fish $argv[2..-1]
end

# Both rules below need the answer, so it is kept until the line changes.
function _synopt_vcs_answer
  set -l line (commandline -cp | string collect)
  if test "$line" != "$_synopt_vcs_line"
    set -l typed (commandline -ct)
    set -l current (string unescape -- "$typed")
    set -g _synopt_vcs_line $line
    set -g _synopt_vcs_lines (_synopt_vcs_ask (commandline -opc) "$current" 2>/dev/null)
  end
  string join \n -- $_synopt_vcs_lines[$argv[1]..$argv[2]]
end

complete -c vcs -e
complete -c vcs -f -a '(_synopt_vcs_answer 2 -1)'
complete -c vcs -F -n 'not contains words (_synopt_vcs_answer 1 1)'
