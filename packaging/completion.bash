# shellcheck shell=bash
# Bash completion for tulipa. It reads the command's --help, so it knows the flags of the installed version.

# From a help text: a line "FLAG VALUE" for each name of each flag.
_tulipa_flags() {
  awk '/^  -/ {
    sub(/^  /, ""); sub(/  .*/, ""); gsub(/,/, "")
    for (i = 1; i <= NF; i++) if ($i ~ /^-/) print $i, ($NF ~ /^-/ ? "" : $NF)
  }'
}

_tulipa_commands() {
  awk '/^Commands/ { listing = 1; next } /^$/ { listing = 0 } listing && /^  [a-z]/ { print $1 }'
}

# From a help text: the words that the description of the flag $1 lists with commas.
_tulipa_listed() {
  awk -v flag="$1" '/^  -|^$/ { on = $1 == flag; if (on) $1 = $2 = "" } on { text = text " " $0 }
    END { gsub(/\([^)]*\)/, "", text); sub(/.*:/, "", text); if (text ~ /,/) { gsub(/,/, " ", text); print text } }'
}

# The names in the bundled folder $2 of the command $1.
_tulipa_bundled() {
  local program path
  program=$(readlink -f "$(command -v "$1")")
  for path in "${program%/*}"/{..,.}/share/tulipa/"$2"/*/; do
    [[ -d $path ]] && basename "$path"
  done
}

_tulipa() {
  local program=${1/#\~/$HOME} current=$2 previous=$3 subcommand=() help value words=
  if ((COMP_CWORD > 1)) && [[ ${COMP_WORDS[1]} != -* ]]; then subcommand=("${COMP_WORDS[1]}"); fi
  help=$("$program" "${subcommand[@]}" --help 2>/dev/null) || return
  value=$(_tulipa_flags <<<"$help" | awk -v flag="$previous" '$1 == flag { print $2 }')

  local files=()
  if [[ $previous == -g || $previous == --grammar ]]; then
    words=$(_tulipa_bundled "$program" xmg-grammars)
    compopt -o filenames 2>/dev/null
    mapfile -t files < <(compgen -f -- "$current")
  elif [[ $value == *"|"* ]]; then
    words=$(tr '|' '\n' <<<"$value" | grep '^[a-z0-9]')
  elif [[ $previous == --format || $previous == --show ]]; then
    words=$(_tulipa_listed "$previous" <<<"$help")
  elif [[ -z $value && $current == -* ]]; then
    words=$(_tulipa_flags <<<"$help" | cut -d' ' -f1)
  elif ((COMP_CWORD == 1)); then
    words=$(_tulipa_commands <<<"$help")
  fi
  # With no word to offer, bash completes the names of files.
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
  COMPREPLY+=("${files[@]}")
}

complete -o default -F _tulipa tulipa
