# shellcheck shell=sh disable=SC2154
# Finding libclingo, or unpacking it from Debian's gringo package without installing anything.

# Exports ONTOEVOLVE_LIBCLINGO as an absolute path, if there is a library that $java can load.
find_libclingo() {
  if [ -n "${ONTOEVOLVE_LIBCLINGO:-}" ]; then
    [ -f "$ONTOEVOLVE_LIBCLINGO" ] ||
      fail "ONTOEVOLVE_LIBCLINGO is $ONTOEVOLVE_LIBCLINGO, which is not a file."
    use_libclingo "$ONTOEVOLVE_LIBCLINGO"
    # The user's choice is never replaced. If it does not load, the program says why.
    [ ! -f "${ONTOEVOLVE_LIBCLINGO%/*}/libstdc++.so.6" ] || make_loadable "$ONTOEVOLVE_LIBCLINGO" ||
      true
    return 0
  fi
  unloadable=
  folders=${LD_LIBRARY_PATH:-}:${CONDA_PREFIX:+$CONDA_PREFIX/lib}:
  while [ -n "$folders" ]; do
    find_libclingo_in "${folders%%:*}" && return
    folders=${folders#*:}
  done
  find_libclingo_in /usr/local/lib /usr/local/lib64 /usr/lib64 /usr/lib /usr/lib/*-linux-gnu* \
    /opt/homebrew/lib /home/linuxbrew/.linuxbrew/lib "$home/.cache/clingo" "$cache/clingo"
}

find_libclingo_in() {
  for folder; do
    for file in libclingo.so libclingo.so.4 libclingo.so.3 libclingo.dylib; do
      if [ -n "$folder" ] && [ -f "$folder/$file" ]; then
        if make_loadable "$folder/$file"; then
          use_libclingo "$folder/$file"
          return
        fi
        unloadable=${unloadable:-$folder/$file}
        break
      fi
    done
  done
  return 1
}

# make_loadable LIBRARY
# Fails if Java cannot load it. Java starts with the system's C++ runtime, which may be too old for
# a library from conda; the newer runtime beside that library then has to be loaded first.
make_loadable() {
  case $1 in
    # These were built for this system, so the usual start tries nothing.
    /usr/lib/* | /usr/lib64/* | "$home"/.cache/clingo/* | "$cache"/clingo/*) return 0 ;;
  esac
  java_loads "$1" && return
  [ -f "${1%/*}/libstdc++.so.6" ] || return
  preload=$(CDPATH='' cd -- "${1%/*}" && pwd)/libstdc++.so.6${LD_PRELOAD:+:$LD_PRELOAD}
  (export LD_PRELOAD="$preload" && java_loads "$1") && export LD_PRELOAD="$preload"
}

# Java opens an agent before it starts, so this takes milliseconds and needs no jar. It misses the
# agent's entry point only in a library that it could load.
java_loads() {
  case $(unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS &&
    "$java" -XX:-UsePerfData "-agentpath:$1" -version 2>&1 </dev/null) in
    *Agent_OnLoad*) return 0 ;;
    *) return 1 ;;
  esac
}

use_libclingo() {
  case $1 in
    /*) ONTOEVOLVE_LIBCLINGO=$1 ;;
    *) ONTOEVOLVE_LIBCLINGO=$PWD/$1 ;;
  esac
  export ONTOEVOLVE_LIBCLINGO
}

ensure_libclingo() {
  find_libclingo && return
  [ -z "$unloadable" ] || say "Java cannot load $unloadable, so another clingo library is needed."
  if ! have apt-get || ! have dpkg; then
    fail "The clingo library is missing." "$(clingo_advice)"
  fi
  run_step fetch_libclingo || exit 2
  find_libclingo || fail "The clingo library is missing from $cache." "$(clingo_advice)"
}

# InstallHint.java gives the same advice.
clingo_advice() {
  echo "Install it with: $(for_this_system 'brew install clingo' 'sudo apt-get install gringo' \
    'sudo dnf install clingo' 'sudo pacman -S clingo' 'conda install -c conda-forge clingo')"
  echo "  Or set ONTOEVOLVE_LIBCLINGO to the path of the library file."
}

fetch_libclingo() {
  find_libclingo && return
  say "Getting the clingo library from the gringo package, into $cache/clingo."
  log=$cache/clingo.log
  cd "$scratch" || exit
  { with_package_lists download_gringo && dpkg -x gringo_*.deb package; } >"$log" 2>&1 ||
    fail_with_log "$log" "Cannot get the clingo library." "$(clingo_advice)"

  library=$(find package -type f -name 'libclingo.so*' | head -n 1)
  [ -n "$library" ] || fail "This system's gringo package has no libclingo." \
    "Install it with: conda install -c conda-forge clingo"
  if ldd "$library" 2>&1 | grep 'not found'; then
    fail "The clingo library needs others that this system lacks." "$(clingo_advice)"
  fi
  mkdir -p "$cache/clingo" && mv -f "$library" "$cache/clingo/libclingo.so"
}

download_gringo() {
  apt-get "$@" download gringo
}
