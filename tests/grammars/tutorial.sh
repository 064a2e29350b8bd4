#!/bin/bash
# Follows a page as a reader would, and compares what each command prints with what the page shows.
#
#     tutorial.sh FOLDER_OF_TULIPA PAGE
#
# A fenced block whose first line is "// NAME" or "% NAME" starts that file, and any other is added to the last
# file. In a console block, each line that starts with "$ " is a command.
set -euo pipefail

PATH="$(realpath "$1"):$PATH"
page=$(realpath "$2")
folder=$(mktemp -d)
trap 'rm -r "$folder"' EXIT
cd "$folder"

block="" file="" commands=0
while IFS= read -r line; do
  if [[ $line == '```'* ]]; then
    block=${line#'```'}
    first=yes
  elif [[ $block == console ]]; then
    printf '%s\n' "$line" >>shown
    if [[ $line == '$ '* ]]; then
      printf '%s\n' "$line" >>printed
      bash -c "${line#'$ '}" >>printed 2>&1 </dev/null || true
      commands=$((commands + 1))
    fi
  elif [[ -n $block ]]; then
    if [[ $first == yes && $line =~ ^(//|%)\ ([a-z]+\.[a-z]+)$ ]]; then
      file=${BASH_REMATCH[2]}
      : >"$file"
    fi
    printf '%s\n' "$line" >>"$file"
    first=no
  fi
done <"$page"

diff -u --ignore-blank-lines shown printed
((commands > 0))
