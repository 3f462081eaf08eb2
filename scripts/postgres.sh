# shellcheck shell=sh disable=SC2154
# Finding PostgreSQL for the store's tests and benchmarks, or unpacking Debian's without installing it.

# Exports ONTOEVOLVE_POSTGRES, the folder of the server's programs, if there is one.
find_postgres() {
  if [ -n "${ONTOEVOLVE_POSTGRES:-}" ]; then
    [ -x "$ONTOEVOLVE_POSTGRES/initdb" ] ||
      fail "ONTOEVOLVE_POSTGRES is $ONTOEVOLVE_POSTGRES, which has no initdb."
    return
  fi
  for server in "$(command -v postgres)" /usr/lib/postgresql/*/bin/postgres \
    /usr/pgsql-*/bin/postgres /opt/homebrew/opt/postgresql*/bin/postgres \
    "$cache/postgres/bin/postgres"; do
    if [ -x "$server" ]; then
      export ONTOEVOLVE_POSTGRES="${server%/*}"
      return
    fi
  done
  return 1
}

ensure_postgres() {
  find_postgres && return
  if ! have apt-get || ! have dpkg; then
    fail "The store's tests and benchmarks need PostgreSQL." "$(postgres_advice)"
  fi
  run_step fetch_postgres || exit 2
  find_postgres || fail "PostgreSQL is missing from $cache." "$(postgres_advice)"
}

postgres_advice() {
  echo "Install it with: $(for_this_system 'brew install postgresql@17' \
    'sudo apt-get install postgresql' 'sudo dnf install postgresql-server' \
    'sudo pacman -S postgresql' 'conda install -c conda-forge postgresql')"
  echo "  Or set ONTOEVOLVE_POSTGRES to the folder that has initdb."
}

fetch_postgres() {
  find_postgres && return
  say "Getting PostgreSQL for the store's tests and benchmarks, into $cache/postgres."
  log=$cache/postgres.log
  cd "$scratch" || exit
  unpack_postgres >"$log" 2>&1 || fail_with_log "$log" "Cannot get PostgreSQL." "$(postgres_advice)"
  rm -rf "$cache/postgres" && mv server "$cache/postgres"
}

unpack_postgres() {
  with_package_lists download_postgres || return
  for package in ./*.deb; do
    dpkg -x "$package" server || return
  done
  mkdir -p server/bin || return
  for program in initdb pg_ctl postgres; do
    cat >"server/bin/$program" <<'END'
#!/bin/sh
top=$(dirname -- "$0")/..
for folder in "$top"/lib/*-linux-gnu* "$top"/usr/lib/*-linux-gnu*; do
  LD_LIBRARY_PATH=$folder${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}
done
export LD_LIBRARY_PATH
exec "$top"/usr/lib/postgresql/*/bin/"${0##*/}" "$@"
END
    chmod +x "server/bin/$program" && "server/bin/$program" --version || return
  done
}

# The server, and those of its libraries that the system lacks. Perl's are for Debian's own scripts,
# and LLVM and Z3 for compiling queries, which is switched off.
download_postgres() {
  rm -f ./*.deb
  server=$(apt-cache "$@" depends postgresql | sed -n 's/.*Depends: \(postgresql-[0-9]*\)$/\1/p')
  [ -n "$server" ] || return
  libraries=$(apt-get "$@" --simulate --no-install-recommends install "$server" |
    sed -n -e '/^Inst [^ ]*perl/d' -e '/^Inst libllvm/d' -e '/^Inst libz3/d' \
      -e 's/^Inst \(lib[^ ]*\) .*/\1/p')
  # shellcheck disable=SC2086
  apt-get "$@" download "$server" $libraries
}
